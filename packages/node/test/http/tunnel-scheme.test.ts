import { once } from 'node:events';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { chaosAgent, patchHttp } from '@mishap/node';
import { HttpsProxyAgent } from 'https-proxy-agent';
import legacy from 'https-proxy-agent5';
import { describe, expect, it } from 'vitest';
import { TEXT } from '../../../../tests/conformance/portable/failures.ts';
import { startProxy } from '../../../../tests/support/proxy.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const TLS_HANDSHAKE = 0x16;

describe.for([
  ['https-proxy-agent 7', HttpsProxyAgent],
  ['https-proxy-agent 5', legacy.HttpsProxyAgent],
])('an https request with no protocol option, through %s', ([, ProxyAgent]) => {
  describe.for([
    ['a rule for another path', () => m.rule('/other', m.status(500))],
    ['a rule that does not match', () => m.rule(m.never(), m.status(500))],
    ['a rule that does not fire', () => m.rule(m.always(), m.times(0, m.status(500)))],
    ['a delay', () => m.rule(m.always(), m.latency(1))],
  ])('under %s', ([, makeRule]) => {
    it.for([
      ['chaosAgent', 1, 0],
      ['patchHttp', 0, 1],
      ['several scenarios at once', 3, 3],
    ])('is TLS in the tunnel with %s', async ([, wrappers, patches]) => {
      await using proxy = await startProxy();
      let agent = new ProxyAgent(proxy.url);
      for (let i = 0; i < wrappers; i++) agent = chaosAgent(m.scenario([makeRule()]), agent);
      const undos = Array.from({ length: patches }, () => patchHttp(m.scenario([makeRule()])));
      try {
        const { port, pathname: path } = new URL(origin.at('ok', 'https').url);
        const request = https.request({
          host: 'localhost',
          port,
          path,
          agent,
          auth: 'user:secret',
        });
        // Ended in a later tick, so that nothing of `https.request` is left on the stack.
        await Promise.resolve();
        const [reply] = await once(request.end(), 'response');
        expect(await text(reply)).toBe(TEXT);
        expect(proxy.openings.map((bytes) => bytes[0])).toEqual([TLS_HANDSHAKE]);
      } finally {
        for (const undo of undos) undo();
      }
    });
  });
});
