import { once } from 'node:events';
import net from 'node:net';
import timers from 'node:timers/promises';
import { all, crash, header, latency, rule, scenario, url } from '@mishap/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { listen } from '../support/listen.ts';
import { CLIENTS } from './http2/clients.ts';
import { EXCEPTIONS, FAILURES } from './http2/failures.ts';
import { startHttp2Origin, useHttp2Origin } from './http2/origin.ts';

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
const orSilence = (outcome) => Promise.race([outcome, timers.setTimeout(2500, 'never settles')]);

const injecting = (effect, { url: secure, h2c }) =>
  scenario(
    [secure, h2c].map((where) => rule(all(url(where), header('x-act', 'ok injected')), effect)),
  );

/** Opens a client on a server of its own, with one call under way. `fail` then makes the call that fails. */
async function prepare(client, effect) {
  const server = await startHttp2Origin(origin.identity);
  const chaos = effect && injecting(effect, server);
  const { call, close } = client.open(chaos, server);
  await call('ok');
  const sibling = outcomeOf(call('sibling'));
  await once(server.events, 'sibling');

  return async function fail(act, timeout) {
    const own = await orSilence(outcomeOf(call(act, timeout)));
    // A client may send the sibling again, on a new connection.
    const timer = setInterval(server.release, 30);
    const outcomes = { own, sibling: await orSilence(sibling) };
    clearInterval(timer);
    await close();
    await server.close();
    return { outcomes, matched: chaos?.journal().length };
  };
}

/** Every failure, real or injected. Most of that is waiting, so they go at once. */
async function meetAll(client, injects) {
  const prepared = [];
  for (const { effect } of FAILURES) prepared.push(await prepare(client, injects && effect));
  return Promise.all(
    FAILURES.map(({ act, timeout }, i) => prepared[i](injects ? 'ok injected' : act, timeout)),
  );
}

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

  let real;
  let injected;
  beforeAll(async () => {
    real = await meetAll(client);
    injected = await meetAll(client, true);
  });

  it.for(FAILURES)('cannot tell $name from the real one', (failure) => {
    const i = FAILURES.indexOf(failure);
    compare(failure.name, injected[i].outcomes, real[i].outcomes);
    expect(injected[i].matched).toBeGreaterThan(0);
  });

  it.for([
    ['a delay', latency(1)],
    ['an effect that forwards', (_, next) => next()],
  ])('gives the same reply under %s', async ([, effect]) => {
    async function get(chaos) {
      const { call, close } = client.open(chaos, origin);
      return outcomeOf(call('ok injected')).finally(close);
    }
    const chaos = injecting(effect, origin);
    const bare = await get();
    expect(bare).toHaveProperty('value');
    expect(await get(chaos)).toEqual(bare);
    expect(chaos.journal()).toMatchObject([{ forwarded: true }]);
  });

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
      await dial(injecting(crash('refused'), origin), origin),
      await dial(undefined, nowhere),
    );
  });
});
