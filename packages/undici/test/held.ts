import * as m from '@mishap/core';
import { afterEach, onTestFinished } from 'vitest';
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
