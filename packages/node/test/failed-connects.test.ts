// A write that is held while its connection fails, or is destroyed, hears what it would with no Mishap.
import { once } from 'node:events';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import { patchNet, tcp } from '@mishap/node/net';
import { describe, expect, it } from 'vitest';
import { only, read } from '../../../tests/support/calls.ts';
import { makeCertificate } from '../../../tests/support/certificate.ts';
import { listen } from '../../../tests/support/listen.ts';

const pems = await makeCertificate('origin');
const secure = () => tls.createServer(pems, (socket) => socket.on('error', () => {}).resume());
const plain = (atHello) => () =>
  net.createServer((socket) => socket.once('data', () => atHello(socket)));
const mine = () => Object.assign(new Error('mine'), { code: 'MINE' });
const destroysAt = (event) => (socket) => socket.once(event, () => socket.destroy(mine()));

const CASES = [
  ['the certificate is refused', secure, { ca: undefined }],
  ["the app's own check refuses it", secure, { checkServerIdentity: () => new Error('mine') }],
  ['the server speaks no TLS', plain((socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n'))],
  ['the server hangs up in the handshake', plain((socket) => socket.end())],
  ['the app destroys it at the connect', secure, {}, destroysAt('connect')],
  ['the app destroys it at the handshake', secure, {}, destroysAt('secureConnect')],
];

const CLIENTS = {
  https: {
    patch: (effects) => patchHttp(only(...effects)),
    open: (options, onSocket) =>
      https.request({ ...options, method: 'PUT', agent: false }).on('socket', onSocket),
  },
  tls: {
    patch: (effects) => patchNet(m.scenario([m.rule(tcp(), ...effects)])),
    open(options, onSocket) {
      const socket = tls.connect(options);
      onSocket(socket);
      return socket;
    },
  },
};

/** What the write's callback, `error` and `close` tell, in their order. */
async function storyOf({ open }, { server }, options, onSocket = () => {}) {
  const heard = [];
  const tell = (who) => (error) => heard.push(`${who} ${error?.code ?? error?.message}`);
  const { port } = server.address();
  const stream = open({ host: '127.0.0.1', port, ca: pems.cert, ...options }, onSocket);
  stream.on('error', tell('error'));
  await Promise.all([
    new Promise((resolve) => stream.write('a', (error) => resolve(tell('write')(error)))),
    new Promise((resolve) => stream.on('close', () => resolve(heard.push('close')))),
  ]);
  return heard;
}

describe.for(Object.entries(CLIENTS))('over %s', ([, client]) => {
  describe.for([
    ['a delay', [m.latency(20)]],
    ['an effect that forwards', [(_, next) => next()]],
    [
      'a delay and a throttle',
      [m.latency(20), m.throttle({ bytesPerSecond: 1e5, direction: 'request' })],
    ],
  ])('under %s, a write ends as without Mishap if', ([, effects]) => {
    it.for(CASES)('%s', async ([, makeServer, options, onSocket]) => {
      await using site = await listen(makeServer());
      const bare = await storyOf(client, site, options, onSocket);
      using _ = client.patch(effects);
      expect(await storyOf(client, site, options, onSocket)).toEqual(bare);
      expect(bare).toHaveLength(3);
    });
  });
});

describe.for(CASES.slice(0, 4))('if %s', ([, makeServer, options]) => {
  it('duplicate() ends as one call does', async () => {
    await using site = await listen(makeServer());
    async function outcome() {
      const request = https.get(site.url.replace('http', 'https'), {
        ca: pems.cert,
        ...options,
        agent: false,
      });
      const [{ code, message }] = await once(request, 'error');
      return code ?? message;
    }
    const bare = await outcome();
    using _ = CLIENTS.https.patch([m.duplicate()]);
    expect(await outcome()).toBe(bare);
  });

  it.for(['GET', 'PUT'])(
    "an effect's own reply to a %s frees the pool for the next",
    async (method) => {
      await using site = await listen(makeServer());
      using _ = CLIENTS.https.patch([(_, next) => next().catch(() => new Response('spare'))]);
      const agent = new https.Agent({ maxSockets: 1, ca: pems.cert, ...options });
      const ask = () =>
        read(
          https
            .request(site.url.replace('http', 'https'), { method, agent })
            .end(method === 'PUT' ? 'a' : undefined),
        );
      expect(await Promise.all([ask(), ask()])).toEqual(['spare', 'spare']);
    },
  );
});

it('a write meets an injected bad certificate as it does a real one', async () => {
  await using site = await listen(secure());
  const real = await storyOf(CLIENTS.https, site, { ca: undefined });
  using _ = CLIENTS.https.patch([m.crash('tls')]);
  expect(await storyOf(CLIENTS.https, site, {})).toEqual(real);
});

describe('while a delayed call connects', () => {
  it("the app's own error comes at once, though it has a code", async () => {
    await using site = await listen(secure());
    using _ = CLIENTS.https.patch([m.latency('1h')]);
    const story = await storyOf(CLIENTS.https, site, {}, destroysAt('secureConnect'));
    expect(story).toContain('error MINE');
  });

  it("the network's, though it has none, gives way to an injected reply", async () => {
    using _ = CLIENTS.https.patch([m.latency(20), m.when(() => true, m.status(503))]);
    let lookups = 0;
    const lookup = (_name, _options, done) => {
      lookups++;
      process.nextTick(done, new Error('no such name'));
    };
    const request = https.get({ host: 'localhost', lookup, agent: false });
    const [reply] = await once(request, 'response');
    const [hadError] = await once(reply.resume().socket, 'close');
    expect([reply.statusCode, lookups, hadError]).toEqual([503, 1, false]);
  });
});
