import { once } from 'node:events';
import net from 'node:net';
import timers from 'node:timers/promises';
import { crash, header, rule, scenario } from '@mishap/core';
import { describe, expect, it } from 'vitest';
import { listen } from '../support/listen.ts';
import { CLIENTS } from './http2/clients.ts';
import { EXCEPTIONS, FAILURES } from './http2/failures.ts';
import { useHttp2Origin } from './http2/origin.ts';

const origin = useHttp2Origin();

/** Without the times and ports that differ from call to call. */
const steady = (text) =>
  `${text}`
    .replace(/\d+\.\d+s|\d{4}-[\d-]+T[\d:.]+Z|:\d{4,5}\b/g, '#')
    .replace(/(after #),.*/, '$1');

const factsOf = (error) =>
  error && {
    class: error.constructor.name,
    code: error.code,
    message: steady(error.message),
    cause: factsOf(error.cause),
  };

const outcomeOf = (call) =>
  call.then((value) => ({ value: JSON.parse(steady(JSON.stringify(value))) }), factsOf);

/** Some clients never hear of some failures, real or not. */
const orSilence = (outcome) => Promise.race([outcome, timers.setTimeout(1500, 'never settles')]);

/** Makes a call that fails, with another under way on its connection. */
async function meet(client, chaos, act, timeout) {
  const { call, close } = client.open(chaos, origin);
  await call('ok');
  const sibling = outcomeOf(call('sibling'));
  await once(origin.events, 'sibling');
  const own = await orSilence(outcomeOf(call(act, timeout)));
  // A client may send the sibling again, on a new connection.
  const timer = setInterval(origin.release, 30);
  const outcomes = { own, sibling: await orSilence(sibling) };
  clearInterval(timer);
  await close();
  return outcomes;
}

const injecting = (effect) => scenario([rule(header('x-act', 'ok injected'), effect)]);

describe.for(CLIENTS)('$name over HTTP/2', (client) => {
  function compare(name, injected, real) {
    const exception = EXCEPTIONS.find(
      (one) => one.client.test(client.name) && one.failure.test(name),
    );
    for (const part of Object.keys(real)) {
      if (exception?.parts.includes(part))
        expect(injected[part], `no longer an exception: ${exception.why}`).not.toEqual(real[part]);
      else expect.soft(injected[part], part).toEqual(real[part]);
    }
  }

  it.for(FAILURES)(
    'cannot tell $name from the real one',
    async ({ name, act, effect, timeout }) => {
      const real = await meet(client, undefined, act, timeout);
      const chaos = injecting(effect);
      compare(name, await meet(client, chaos, 'ok injected', timeout), real);
      expect(chaos.stats()[0].matched).toBeGreaterThan(0);
    },
  );

  it('cannot tell a refused connection from the real one', async () => {
    const closed = await listen(net.createServer());
    await closed.close();
    const nowhere = { ca: origin.ca, h2c: closed.url, url: closed.url.replace('http', 'https') };
    async function dial(chaos, server) {
      const { call, close } = client.open(chaos, server);
      return { own: await outcomeOf(call('ok injected')).finally(close) };
    }
    compare(
      'refused',
      await dial(injecting(crash('refused')), origin),
      await dial(undefined, nowhere),
    );
  });
});
