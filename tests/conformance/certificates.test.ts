import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import https from 'node:https';
import tls from 'node:tls';
import * as m from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { chaosAgent, patchHttp } from '@mishap/node';
import { startServer } from '@mishap/proxy';
import { chaosInterceptor } from '@mishap/undici';
import KeepAlive from 'agentkeepalive';
import hpagent from 'hpagent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import legacy from 'https-proxy-agent5';
import * as undici from 'undici';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { only } from '../support/calls.ts';
import { makeCertificate } from '../support/certificate.ts';
import { listen } from '../support/listen.ts';
import { eventually } from '../support/processes.ts';
import { startProxy } from '../support/proxy.ts';

let identity;
let other;
let proxy;
beforeAll(async () => {
  [identity, other, proxy] = await Promise.all([
    makeCertificate('a'),
    makeCertificate('b'),
    startProxy(),
  ]);
});
afterAll(() => proxy.close());

/** A server that answers anything. `received` resolves once every connection to it has ended. */
async function startSite() {
  let bytes = '';
  const server = tls.createServer(identity, (socket) =>
    socket
      .on('error', () => {})
      .on('data', (data) => {
        bytes += data;
        if (`${data}`.includes('HTTP/1.1'))
          socket.write('HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n');
      }),
  );
  const site = await listen(server, 'https');
  async function received() {
    await eventually(() => site.sockets.size).toBe(0);
    return bytes;
  }
  return { ...site, received };
}

const retrying = (_, next) => next().catch(() => next());
const PATHS = [
  ['nothing fires', () => [m.times(0, m.crash())]],
  ['a delay', () => [m.latency(5)]],
  ['a body effect', () => [m.slice({ bytes: 2 })]],
  ['copies', () => [m.duplicate(2)]],
  ['late copies', () => [m.latency(5), m.duplicate(1)]],
  ['an effect that tries again', () => [retrying]],
];

const AGENTS = [
  ['an Agent', () => ({ agent: new https.Agent({ keepAlive: true }) })],
  ['agentkeepalive', () => ({ agent: new KeepAlive.HttpsAgent() })],
  ['https-proxy-agent 7', () => ({ agent: new HttpsProxyAgent(proxy.url) })],
  [
    'https-proxy-agent 5',
    () => ({ agent: new legacy.HttpsProxyAgent(proxy.url), servername: 'localhost' }),
  ],
  ['hpagent', () => ({ agent: new hpagent.HttpsProxyAgent({ proxy: proxy.url }) })],
  ['no agent', () => ({ createConnection: (options) => tls.connect(options) })],
];

/** Checks the certificate as apps do by hand. `refuses` gets the socket. */
const pinning = (refuses) => (request) =>
  request.on('socket', (socket) =>
    socket.once('secureConnect', () => {
      if (refuses(socket)) request.destroy(Object.assign(new Error('pin'), { code: 'PIN' }));
    }),
  );
const fingerprintOf = ({ cert }) => new X509Certificate(cert).fingerprint256;

/** Each gives the request's options, the error's code, and what else the app does. */
const REFUSALS = [
  ['an unknown issuer', () => [{}, 'DEPTH_ZERO_SELF_SIGNED_CERT']],
  [
    'another name',
    () => [{ ca: identity.cert, servername: 'other.test' }, 'ERR_TLS_CERT_ALTNAME_INVALID'],
  ],
  [
    'checkServerIdentity',
    () => [
      {
        ca: identity.cert,
        checkServerIdentity: () => Object.assign(new Error('pin'), { code: 'PIN' }),
      },
      'PIN',
    ],
  ],
  [
    'a pin that forgives a resumed session',
    () => [
      { ca: identity.cert },
      'PIN',
      pinning(
        (socket) =>
          (socket.getPeerCertificate().fingerprint256 ?? fingerprintOf(other)) !==
          fingerprintOf(other),
      ),
    ],
  ],
  [
    'a look at authorized',
    () => [{ rejectUnauthorized: false }, 'PIN', pinning((socket) => !socket.authorized)],
  ],
];

async function post(url, options, setUp) {
  const request = https.request(url, { method: 'POST', auth: 'user:secret', ...options });
  setUp?.(request);
  const [reply] = await once(request.end('secret'), 'response');
  await once(reply.resume(), 'end');
  return reply.statusCode;
}

describe.for(PATHS)('with %s', ([, effects]) => {
  describe.for(AGENTS)('through %s', ([, choose]) => {
    it.for(REFUSALS)(
      'a certificate that is refused for %s gets no request',
      async ([, refusal]) => {
        await using site = await startSite();
        const [options, code, setUp] = refusal();
        using _ = patchHttp(only(...effects()));
        await expect(post(site.url, { ...choose(), ...options }, setUp)).rejects.toMatchObject({
          code,
        });
        expect(await site.received()).toBe('');
      },
    );
  });

  it('a right pin passes, and sees the real certificate', async () => {
    await using site = await startSite();
    const agent = chaosAgent(only(...effects()), new https.Agent({ ca: identity.cert }));
    const shown = [];
    const pin = pinning((socket) => {
      shown.push(socket.getPeerCertificate().fingerprint256);
      return shown.at(-1) !== fingerprintOf(identity);
    });
    expect([await post(site.url, { agent }, pin), shown]).toEqual([200, [fingerprintOf(identity)]]);
  });

  it('fetch, undici and the proxy send no request to an unknown issuer', async () => {
    await using site = await startSite();
    await using reverse = await startServer(only(...effects()), { upstream: site.url });
    const dispatcher = new undici.Agent().compose(chaosInterceptor(only(...effects())));
    const init = { method: 'POST', body: 'secret' };
    const code = 'DEPTH_ZERO_SELF_SIGNED_CERT';
    await expect(chaosFetch(only(...effects()))(site.url, init)).rejects.toMatchObject({
      cause: { code },
    });
    await expect(undici.request(site.url, { ...init, dispatcher })).rejects.toMatchObject({ code });
    expect(await (await fetch(reverse.url, init)).text()).toContain(code);
    expect(await site.received()).toBe('');
  });
});

it('a pooled socket that has only carried an injected reply checks the certificate when it connects', async () => {
  await using site = await startSite();
  const chaos = m.scenario([m.rule('/injected', m.status(503))]);
  const agent = chaosAgent(chaos, new https.Agent({ keepAlive: true }));
  expect(await post(`${site.url}/injected`, { agent })).toBe(503);
  await eventually(() => Object.keys(agent.freeSockets)).toHaveLength(1);
  await expect(post(site.url, { agent })).rejects.toMatchObject({
    code: 'DEPTH_ZERO_SELF_SIGNED_CERT',
  });
  expect(await site.received()).toBe('');
});

it('a socket whose pin is still to be checked goes to no other request', async () => {
  await using site = await startSite();
  const agent = chaosAgent(
    only(m.times(1, m.status(503))),
    new https.Agent({ keepAlive: true, ca: identity.cert }),
  );
  const pin = pinning(
    (socket) => socket.getPeerCertificate().fingerprint256 !== fingerprintOf(other),
  );
  expect(await post(site.url, { agent }, pin)).toBe(503);
  await new Promise(setImmediate);
  await expect(post(site.url, { agent }, pin)).rejects.toMatchObject({ code: 'PIN' });
  expect(await site.received()).toBe('');
});

it("a check that cannot be run again keeps a request that a user's effect holds from being sent, and says why", async () => {
  await using site = await startSite();
  const agent = chaosAgent(
    only((call) => call.sleep(20)),
    new https.Agent({ ca: identity.cert }),
  );
  const awaiting = (request) =>
    request.on('socket', (socket) =>
      once(socket, 'secureConnect').then(() => socket.getPeerCertificate()),
    );
  await expect(post(site.url, { agent }, awaiting)).rejects.toThrow(
    'Check it in the listener itself',
  );
  expect(await site.received()).toBe('');
});

it('a connection that replaces a closed one must show the same certificate', async () => {
  await using site = await startSite();
  const swap = async () => {
    site.server.setSecureContext(other);
    for (const socket of site.sockets) socket.destroy();
    await new Promise((resolve) => setTimeout(resolve, 50));
  };
  const agent = chaosAgent(
    only(m.nth(2, swap)),
    new https.Agent({ keepAlive: true, rejectUnauthorized: false }),
  );
  expect(await post(`${site.url}/first`, { agent })).toBe(200);
  await new Promise(setImmediate);
  await expect(post(`${site.url}/second`, { agent })).rejects.toMatchObject({ code: 'ECONNRESET' });
  expect(await site.received()).not.toContain('/second');
});
