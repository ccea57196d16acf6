import * as m from '@mishap/core';
import { chaosInterceptor } from '@mishap/undici';
import { afterEach, expect, onTestFinished } from 'vitest';
import { only } from '../../../tests/support/calls.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';
import { patchUndici } from '../src/patch-undici.ts';

export const origin = useOrigin();
/** The scenario of the patch that `mishap run` makes. With no rules, it is the control. */
export const patched = m.scenario([]);
patchUndici(patched);
export const strike = (...effects) => patched.setRules([m.rule(m.always(), ...effects)]);
afterEach(() => {
  patched.setRules([]);
  patched.reset();
});

export const EFFECTS = [
  ['a delay', m.latency(5)],
  ['an effect that forwards', (_, next) => next()],
  ['a throttle', m.throttle({ bytesPerSecond: 1e4 })],
];
export const outcome = (sent) =>
  sent.then(({ body }) => body.text()).catch((error) => error.code ?? error.name);

export function owned(dispatcher) {
  onTestFinished(() => dispatcher.destroy());
  return dispatcher;
}

export const WAYS = {
  'the patch'(dispatcher, ...effects) {
    strike(...effects);
    return dispatcher;
  },
  'the interceptor': (dispatcher, ...effects) =>
    dispatcher.compose(chaosInterceptor(only(...effects))),
};

/**
 * Its result runs `program` with no Mishap and under the effects, and gives what both gave.
 * `program` gets the dispatcher to use, and the one beneath any interceptor.
 */
export const comparing =
  (under) =>
  async (program, make, ...effects) => {
    const [bare, struck] = [owned(make()), owned(make())];
    const real = await program(bare, bare);
    expect(await program(under(struck, ...effects), struck)).toEqual(real);
    return real;
  };

/** For one version of undici. */
export function toolsFor(undici) {
  const get = (url, dispatcher, more) => outcome(undici.request(url, { dispatcher, ...more }));
  const KINDS = {
    Agent: (options) => new undici.Agent(options),
    Pool: (options, url = origin.urls.http) => new undici.Pool(url, options),
    Client: ({ connections: _, ...options } = {}, url = origin.urls.http) =>
      new undici.Client(url, options),
  };
  return { get, KINDS };
}
