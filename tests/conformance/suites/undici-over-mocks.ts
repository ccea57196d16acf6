import * as m from '@mishap/core';
import { chaosInterceptor } from '@mishap/undici';
import { Agent, request } from 'undici7';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { only } from '../../support/calls.ts';

/**
 * The interceptor together with a mock, as for `overMocksSuite`. The mock answers in one of three `place`s:
 * at the `socket`, in place of the global `fetch`, or `nowhere` that undici comes by.
 */
export function undiciOverMocksSuite(origin, mock, place) {
  const init = { method: 'POST', body: 'abc' };
  const CALLERS = {
    request: async (url, dispatcher) => (await request(url, { ...init, dispatcher })).body.text(),
    fetch: async (url, dispatcher) => (await fetch(url, { ...init, dispatcher })).text(),
  };

  async function post(caller, effect) {
    const { url, seen } = origin.at('ok');
    const agent = new Agent();
    onTestFinished(() => agent.destroy());
    const dispatcher = effect ? agent.compose(chaosInterceptor(only(effect))) : agent;
    using _ = { [Symbol.dispose]: mock(url) };
    return { text: await CALLERS[caller](url, dispatcher), reachedServer: seen().length };
  }

  describe('chaosInterceptor and a mock', () => {
    describe.for(place === 'fetch' ? ['request'] : ['request', 'fetch'])('under %s', (caller) => {
      it.for([
        ['a delay', m.latency(20)],
        ['an effect that forwards', (_, next) => next()],
      ])('%s leaves the answer to whoever gives it without Mishap', async ([, effect]) => {
        const [control, ran] = [await post(caller), vi.fn()];
        if (caller === 'fetch') expect(control.reachedServer).toBe(place === 'socket' ? 0 : 1);
        expect(await post(caller, m.chain(ran, effect))).toEqual(control);
        expect(ran).toHaveBeenCalledOnce();
      });

      it('a fault comes before the mock', async () => {
        expect(await post(caller, m.json(200, 1))).toEqual({ text: '1', reachedServer: 0 });
      });
    });

    it.runIf(place === 'fetch')('says once that a mocked fetch escapes its rule', async () => {
      const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
      await post('request', m.latency(1));
      expect(warned).not.toHaveBeenCalled();
      for (let i = 0; i < 2; i++) {
        expect((await post('fetch', m.status(503))).text).toBe('mocked abc');
        expect(warned.mock.calls).toEqual([[expect.stringContaining('Use chaosFetch()')]]);
      }
    });
  });
}
