// Through the proxy, a client gets what it would get from the upstream itself.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import * as m from '@mishap/core';
import { startServer } from '@mishap/proxy';
import { describe, expect, it } from 'vitest';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { listen } from '../../../tests/support/listen.ts';
import { eventually } from '../../../tests/support/processes.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();
const only = (...effects) => m.scenario(effects.length > 0 ? [m.rule(m.always(), ...effects)] : []);
const LARGE = Buffer.alloc(8 * 2 ** 20);
const TOO_LARGE = 'HTTP/1.1 413 Too Large\r\nContent-Length: 2\r\n';

/** Like a simple client: reads nothing until it has written everything. */
async function sendThenRead(port, connection) {
  const socket = net.connect(port, '127.0.0.1').pause();
  socket.write(
    `POST / HTTP/1.1\r\nHost: a\r\nConnection: ${connection}\r\nContent-Length: ${LARGE.length}\r\n\r\n`,
  );
  await new Promise((resolve, reject) => socket.on('error', reject).write(LARGE, resolve));
  const [head] = await once(socket.resume(), 'data');
  socket.destroy();
  return `${head}`;
}

describe.for([
  ['with no rule', []],
  ['behind a delay', [m.latency(1)]],
  ['behind a body effect', [m.slice({ bytes: 1000 })]],
])('%s', ([, effects]) => {
  const proxyTo = (upstream, options) => startServer(only(...effects), { upstream, ...options });

  describe.for(['keep-alive', 'close'])(
    'a %s client that sends 8 MiB before it reads',
    (connection) => {
      it.for([
        ['reads on', () => http.createServer((_, res) => res.writeHead(413).end('no'))],
        [
          'stops reading',
          () =>
            net.createServer((socket) =>
              socket.once('data', () => socket.pause().write(`${TOO_LARGE}\r\nno`)),
            ),
        ],
        [
          'closes',
          () =>
            net.createServer((socket) =>
              socket.once('data', () =>
                socket
                  .pause()
                  .write(`${TOO_LARGE}Connection: close\r\n\r\nno`, () => socket.destroy()),
              ),
            ),
        ],
      ])('gets the early 413 of an upstream that then %s', async ([, create]) => {
        await using upstream = await listen(create());
        await using proxy = await proxyTo(upstream.url);
        for (let i = 0; i < 3; i++)
          expect(await sendThenRead(proxy.port, connection)).toMatch(/^HTTP\/1.1 413/);
      });
    },
  );

  it('an upstream that says yes early still gets the whole upload', async () => {
    const whole = Promise.withResolvers();
    await using upstream = await listen(
      http.createServer((req, res) => {
        whole.resolve(text(req));
        res.writeHead(202).end();
      }),
    );
    await using proxy = await proxyTo(upstream.url);
    const request = http.request(proxy.url, { method: 'POST' });
    request.write('early, ');
    await text((await once(request, 'response'))[0]);
    request.end('late');
    expect(await whole.promise).toBe('early, late');
  });

  it("an idle connection is given up before the upstream's Keep-Alive says that it will be", async () => {
    const reply = 'HTTP/1.1 200 OK\r\nKeep-Alive: timeout=2\r\nContent-Length: 2\r\n\r\nok';
    const ends = [];
    await using upstream = await listen(
      net.createServer((socket) => {
        const expire = setTimeout(() => ends.push('expired'), 2000);
        socket.on('end', () => ends.push('given up')).on('close', () => clearTimeout(expire));
        socket.once('data', () => socket.write(reply));
      }),
    );
    await using proxy = await proxyTo(upstream.url);
    expect(await (await fetch(proxy.url)).text()).toBe('ok');
    await eventually(() => ends[0]).toBe('given up');
    expect(await (await fetch(proxy.url)).text()).toBe('ok');
  });

  it.for([
    'Content-Length: 3\r\n\r\nabc',
    'Transfer-Encoding: chunked\r\n\r\n3\r\nabc\r\n0\r\n\r\n',
  ])('the body of a POST that offers an upgrade arrives (%#)', async (rest) => {
    await using upstream = await listen(
      http.createServer(async (req, res) => res.end(`[${await text(req)}]`)),
    );
    await using proxy = await proxyTo(upstream.url);
    const socket = net.connect(proxy.port, '127.0.0.1');
    socket.write(
      `POST / HTTP/1.1\r\nHost: a\r\nConnection: Upgrade, close\r\nUpgrade: other\r\n${rest}`,
    );
    expect(await text(socket)).toContain('[abc]');
  });

  describe.for(['ok', 'slow'])('a client that half-closes after asking for /%s', (route) => {
    it.for([undefined, 'self-signed'])('gets its reply, with TLS: %s', async (secure) => {
      await using proxy = await proxyTo(origin.urls.http, { tls: secure });
      const socket = (secure ? tls : net).connect({
        port: proxy.port,
        host: '127.0.0.1',
        ca: proxy.certificate,
        allowHalfOpen: true,
      });
      const reply = await text(socket.end(`GET /${route} HTTP/1.1\r\nHost: a\r\n\r\n`));
      expect([reply.split('\r\n')[0], reply.split('\r\n\r\n')[1]]).toEqual([
        'HTTP/1.1 200 OK',
        TEXT,
      ]);
    });
  });

  it('a client that leaves in a silent body frees the upstream', async () => {
    await using proxy = await proxyTo(origin.urls.http);
    const { url, seen } = origin.at('stall');
    const request = http.get(proxy.url + new URL(url).pathname).on('error', () => {});
    await once(
      (await once(request, 'response'))[0].on('error', () => {}),
      'data',
    );
    request.destroy();
    await eventually(() => seen()[0].closed).toBe(true);
  });

  it.for([
    [
      'another transfer coding',
      '200 OK\r\nTransfer-Encoding: gzip, chunked\r\n\r\n1\r\na\r\n0\r\n\r\n',
      /Transfer-Encoding: gzip, chunked\r\n.*\r\n1\r\na\r\n0/s,
    ],
    [
      'thousands of headers',
      `200 OK\r\n${'a: 1\r\n'.repeat(2500)}z: 2\r\nContent-Length: 0\r\n\r\n`,
      /z: 2/,
    ],
    [
      'repeats that are apart',
      '200 OK\r\na: 1\r\nb: 2\r\na: 3\r\nContent-Length: 0\r\n\r\n',
      /a: 1\r\nb: 2\r\na: 3/,
    ],
  ])('a reply with %s passes', async ([, sent, expected]) => {
    let got = '';
    await using upstream = await listen(
      net.createServer((socket) =>
        socket.once('data', (head) => {
          got += head;
          socket.end(`HTTP/1.1 ${sent}`);
        }),
      ),
    );
    await using proxy = await proxyTo(upstream.url);
    const socket = net.connect(proxy.port, '127.0.0.1');
    socket.write(
      'PROPFIND / HTTP/1.1\r\nHost: a\r\nx: 1\r\ny: 2\r\nx: 3\r\nConnection: close\r\n\r\n',
    );
    expect(await text(socket)).toMatch(expected);
    expect(got).toMatch(/x: 1\r\ny: 2\r\nx: 3\r\nContent-Length: 0/);
  });
});

describe('for a page from another origin', () => {
  const PAGE = 'http://page.test';
  const from = (page, more) => ({ ...more, headers: { origin: page, ...more?.headers } });
  const grantsOf = ({ status, headers }) => [
    status,
    ...['allow-origin', 'allow-credentials'].map((name) => headers.get(`access-control-${name}`)),
  ];

  /** An upstream that lets one page in, in its replies to `methods`. */
  async function startApi(methods) {
    const asked = [];
    const server = http.createServer((req, res) => {
      asked.push(req.method);
      if (req.headers.origin === PAGE && methods.includes(req.method)) {
        res.setHeader('access-control-allow-origin', PAGE);
        res.setHeader('access-control-allow-credentials', 'true');
      }
      res.end();
    });
    return { ...(await listen(server)), asked };
  }

  it('an injected reply has the CORS headers that the upstream gives that origin, and no others', async () => {
    await using api = await startApi(['OPTIONS', 'POST']);
    await using proxy = await startServer(only(m.status(503)), { upstream: api.url });
    const post = async (page) => grantsOf(await fetch(proxy.url, from(page, { method: 'POST' })));
    expect([await post(PAGE), await post(PAGE), await post('http://other.test')]).toEqual([
      [503, PAGE, 'true'],
      [503, PAGE, 'true'],
      [503, null, null],
    ]);
    expect(api.asked).toEqual(['OPTIONS', 'OPTIONS']);
  });

  it('they are found with an upstream that answers no preflight, and kept while it is down', async () => {
    const api = await startApi(['GET', 'HEAD']);
    await using proxy = await startServer(only(m.status(503)), { upstream: api.url });
    expect(grantsOf(await fetch(proxy.url, from(PAGE)))).toEqual([503, PAGE, 'true']);
    await api.close();
    expect(grantsOf(await fetch(proxy.url, from(PAGE)))).toEqual([503, PAGE, 'true']);
    expect(grantsOf(await fetch(`${proxy.url}/new`, from(PAGE)))).toEqual([503, null, null]);
  });

  it('a preflight passes, unless a rule is meant for it', async () => {
    await using api = await startApi(['OPTIONS']);
    const chaos = m.scenario([
      m.rule('OPTIONS /meant', m.status(500)),
      m.rule('/**', m.status(503)),
    ]);
    await using proxy = await startServer(chaos, { upstream: api.url });
    const preflight = from(PAGE, {
      method: 'OPTIONS',
      headers: { 'access-control-request-method': 'PUT' },
    });
    const statusOf = async (path, init) => (await fetch(proxy.url + path, init)).status;
    expect([
      await statusOf('/a', preflight),
      await statusOf('/meant', preflight),
      await statusOf('/a', { method: 'OPTIONS' }),
    ]).toEqual([200, 500, 503]);
  });
});
