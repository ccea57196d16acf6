import { getEventListeners } from 'node:events';
import * as m from '@mishap/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { useOrigin } from '../support/use-origin.ts';
import { CLIENTS } from './clients/index.ts';
import { connect } from './suites/connect.ts';

const origin = useOrigin();
const HOUR = 3_600_000;

/** The long timers that effects have set and not cleared. */
function watchTimers() {
  const set = vi.spyOn(globalThis, 'setTimeout');
  const clear = vi.spyOn(globalThis, 'clearTimeout');
  const long = () =>
    set.mock.results.filter((_, i) => set.mock.calls[i][1] >= HOUR).map(({ value }) => value);
  return {
    started: () => long().length > 0,
    pending: () =>
      long().filter((timer) => !clear.mock.calls.some(([cleared]) => cleared === timer)),
  };
}

/** Each waits for an hour at its stage. `sent` is how many requests have gone out by then. */
const STAGES = [
  ['before the request', [m.latency(HOUR)], 0],
  ['in a hang', [m.hang()], 0],
  ['in the upload', [m.throttle({ bytesPerSecond: 1e-4, direction: 'request' })]],
  ['after the reply', [m.afterResponse(m.latency(HOUR))], 1],
  ['in the body', [m.stall(5, HOUR)], 1],
];

afterEach(() => vi.useRealTimers());

for (const client of CLIENTS) {
  describe(client.name, () => {
    it.for(STAGES)(
      'an abort %s ends the call and leaves nothing behind',
      async ([, effects, sent]) => {
        const { url, seen } = origin.at('events');
        const timers = watchTimers();
        const controller = new AbortController();
        let ownSignal;
        await using http = await connect(client, [
          (call) => {
            ownSignal = call.signal;
          },
          ...effects,
        ]);
        const outcome = http
          .read(url, { method: 'POST', body: 'abc', signal: controller.signal })
          .catch((error) => error);
        await vi.waitUntil(timers.started, { interval: 5, timeout: 10_000 });
        controller.abort();

        const { name, code } = await outcome;
        expect(`${name} ${code}`).toMatch(/abort|cancel|ECONNRESET/i);
        await vi.waitFor(() => {
          expect(timers.pending()).toEqual([]);
          expect(seen().filter(({ closed }) => !closed)).toEqual([]);
          // A client leaves listeners of its own on the caller's signal.
          if (!client.name.includes('fetch'))
            expect(getEventListeners(ownSignal, 'abort')).toEqual([]);
        }, 10_000);
        expect(seen().filter(({ body }) => body)).toHaveLength(sent ?? 0);
        expect(http.chaos.journal().map(({ outcome }) => outcome)).toEqual([
          effects === STAGES[4][1] ? 'response' : 'aborted',
        ]);
      },
    );

    it('a signal that is already aborted rejects under status(200), and nothing is sent', async () => {
      const { url, seen } = origin.at('ok');
      await using http = await connect(client, [m.status(200)]);
      await expect(http.read(url, { signal: AbortSignal.abort() })).rejects.toThrow();
      expect(seen()).toEqual([]);
    });

    it('an effect that wakes after the abort sends nothing', async () => {
      const { url, seen } = origin.at('ok');
      const controller = new AbortController();
      const held = Promise.withResolvers();
      const reached = Promise.withResolvers();
      await using http = await connect(client, [
        m.times(1, (call) => {
          reached.resolve(call);
          return held.promise;
        }),
      ]);
      const outcome = http.read(url, { signal: controller.signal });
      const call = await reached.promise;
      controller.abort();
      await expect(outcome).rejects.toThrow();
      await vi.waitUntil(() => call.signal.aborted);
      held.resolve();
      await http.read(origin.at('ok').url);
      expect(seen()).toEqual([]);
    });

    it('an effect with no delay settles under fake timers, and advancing them ends a long one', async () => {
      vi.useFakeTimers();
      const reached = Promise.withResolvers();
      await using http = await connect(client, [
        m.nth(
          2,
          m.chain(() => reached.resolve(), m.latency('60s')),
        ),
        m.latency(0),
        m.json(503, 'no'),
      ]);
      const { url } = origin.at('ok');
      expect(await http.read(url)).toMatchObject({ status: 503, text: 'no' });
      const slow = http.read(url);
      await reached.promise;
      await vi.advanceTimersByTimeAsync(60_000);
      expect((await slow).status).toBe(503);
      vi.useRealTimers();
    });

    it("an effect's own error reaches the caller, and faultKind knows an injected one", async () => {
      const mine = new RangeError('mine');
      await using http = await connect(client, [
        m.sequence(m.crash(mine), m.crash('closed'), m.crash('refused')),
      ]);
      const fail = (route) => http.read(origin.at(route).url).catch((error) => error);
      const error = await fail('ok');
      expect([error, error.cause, error.cause?.cause]).toContain(mine);
      expect([await fail('ok'), await fail('ok'), await fail('reset')].map(m.faultKind)).toEqual([
        'closed',
        'refused',
        undefined,
      ]);
      expect(http.chaos.journal().map((entry) => entry.error)).toEqual([
        'RangeError',
        'closed',
        'refused',
        'ECONNRESET',
      ]);
    });
  });
}
