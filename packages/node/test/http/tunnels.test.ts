import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { TLSSocket } from 'node:tls';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import hpagent from 'hpagent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import legacy from 'https-proxy-agent5';
import { describe, expect, it } from 'vitest';
import { TEXT } from '../../../../tests/conformance/portable/failures.ts';
import { only, reply } from '../../../../tests/support/calls.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { startProxy } from '../../../../tests/support/proxy.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();

const TUNNELS = [
  ['https-proxy-agent 7', (url) => new HttpsProxyAgent(url)],
  ['https-proxy-agent 5', (url) => new legacy.HttpsProxyAgent(url)],
  ['hpagent', (url) => new hpagent.HttpsProxyAgent({ proxy: url })],
  ...(Number.parseInt(process.versions.node, 10) >= 24
    ? [["Node's own proxy support", (url) => new https.Agent({ proxyEnv: { HTTPS_PROXY: url } })]]
    : []),
];

describe.for(TUNNELS)('through %s', ([, makeAgent]) => {
  it('an injected reply does not reach the proxy', async () => {
    await using proxy = await startProxy();
    using _ = patchHttp(only(m.status(503)));
    const { statusCode, socket } = await reply(
      https.get('https://api.test', { agent: makeAgent(proxy.url) }),
    );
    expect([statusCode, socket instanceof TLSSocket, proxy.sockets.size]).toEqual([503, true, 0]);
  });

  it('a delayed call is one request to a tracer, and shows the certificate', async () => {
    await using proxy = await startProxy();
    const { url } = origin.at('ok', 'https');
    const paths = [];
    const listener = ({ request }) => request.method === 'GET' && paths.push(request.path);
    subscribe('http.client.request.start', listener);
    const chaos = only(m.latency(5));
    using _ = patchHttp(chaos);
    const agent = makeAgent(proxy.url);
    const request = https.get(url, { agent, servername: 'localhost' });
    const response = await reply(request);
    expect(response.socket.getPeerCertificate().subject.CN).toBe('trusted');
    expect(await text(response)).toBe(TEXT);
    unsubscribe('http.client.request.start', listener);
    expect([paths.length, chaos.stats()[0].matched]).toEqual([1, 1]);
    expect(request.agent).toBe(agent);
  });

  it("a proxy's refusal comes as it would without a delay", async () => {
    const refusing = http
      .createServer()
      .on('connect', (_, socket) => socket.end('HTTP/1.1 407 No\r\nContent-Length: 0\r\n\r\n'));
    await using proxy = await listen(refusing);
    const outcome = () =>
      reply(https.get(origin.urls.https, { agent: makeAgent(proxy.url) })).then(
        ({ statusCode }) => statusCode,
        ({ message }) => message,
      );
    const bare = await outcome();
    using _ = patchHttp(only(m.latency(5)));
    expect([await outcome(), `${bare}`]).toEqual([bare, expect.stringContaining('407')]);
  });
});
