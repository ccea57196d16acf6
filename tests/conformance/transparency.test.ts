import { latency } from '@mishap/core';
import { describe, expect, it } from 'vitest';
import { useOrigin } from '../support/use-origin.ts';
import { CLIENTS } from './clients/index.ts';
import { observe } from './portable/observe.ts';
import { connect } from './suites/connect.ts';
import { transparencySuite } from './suites/transparency.ts';

const origin = useOrigin();

for (const client of CLIENTS) {
  describe(client.name, () => {
    transparencySuite(client, origin);

    it("keeps to the client's own connection pool", async () => {
      const { url, seen } = origin.at('ok', 'https');
      await using http = await connect(client, [latency(5)]);
      await http.statuses(url, 4);
      expect(new Set(seen().map(({ socket }) => socket)).size).toBeLessThanOrEqual(2);
    });

    it('streams an upload as it is written', async () => {
      await using http = await connect(client, [latency(1)]);
      const controller = new AbortController();
      const arrived = new Promise((resolve) => origin.events.once('data', resolve));
      const body = http.openUpload(new TextEncoder().encode('first part'));
      const sent = http.send({
        url: origin.at('ok').url,
        method: 'POST',
        body,
        signal: controller.signal,
      });
      expect(`${await arrived}`).toBe('first part');
      controller.abort();
      await expect(sent).rejects.toThrow();
    });

    it.for(['reset', 'closed', 'garbage', 'short', 'short-chunked', 'reset-in-body'])(
      'passes on a real "%s" behind a delay, and behind an effect that forwards',
      { concurrent: !client.global },
      async (route, { expect }) => {
        const { url } = origin.at(route);
        async function meet(effects) {
          await using http = await connect(client, effects);
          return await observe(http, { url });
        }
        const expected = await meet();
        expect(await meet([latency(1)])).toEqual(expected);
        expect(await meet([(_, next) => next()])).toEqual(expected);
        expect(expected.error).toBeDefined();
      },
    );
  });
}
