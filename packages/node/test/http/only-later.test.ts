import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { Duplex, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import got from 'got';
import { describe, expect, it } from 'vitest';
import { TEXT } from '../../../../tests/conformance/portable/failures.ts';
import { only, read, reply } from '../../../../tests/support/calls.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually, TESTS } from '../../../../tests/support/processes.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const closedPort = () => `http://127.0.0.1:${origin.urls.closedPort}/`;
const rawServer = (onRequest) =>
  listen(net.createServer((socket) => socket.once('data', () => onRequest(socket))));
const statusOf = async (url, agent) =>
  (await reply(http.get(url, { agent, headers: { connection: 'close' } }))).statusCode;
const codeOf = (error) => error.code ?? error.message;

/** What `run` gives with no Mishap, once it has given the same under the effects. */
async function alike(effects, run) {
  const bare = await run();
  const chaos = only(...effects);
  using _ = patchHttp(chaos);
  expect(await run()).toEqual(bare);
  return bare;
}

const CHUNKED = 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n';
const forward = (_, next) => next();
const throttle = m.throttle({ bytesPerSecond: 1e6 });

describe.for([
  ['a delay', [m.latency(20)]],
  ['gates around delays', [m.times(99, m.jitter(5, 10)), m.withProbability(1, m.latency(10))]],
  ["a user's own wait", [(call) => call.sleep(20)]],
  ['an effect that forwards', [forward]],
  ['an effect that reads the upload', [(call) => call.text().then(() => call.sleep(20))]],
  ['a delay and a throttle', [m.latency(20), throttle]],
  ['a throttle and a delay', [throttle, m.latency(20)]],
])('as without Mishap, under %s,', ([, effects]) => {
  it('calls that read only the status free their sockets when the server closes', async () => {
    const statuses = await alike(effects, () => {
      const agent = new http.Agent({ maxSockets: 2 });
      return Promise.all(Array.from({ length: 6 }, () => statusOf(origin.at('ok').url, agent)));
    });
    expect(statuses).toEqual(Array(6).fill(200));
  });

  it('an upload to a closed port fails its pipeline', async () => {
    const upload = (headers) =>
      pipeline(Readable.from(['a', 'b']), http.request(closedPort(), { method: 'PUT', headers }))
        .then(() => 'resolved')
        .catch(codeOf);
    const codes = await alike(effects, () =>
      Promise.all([upload(), upload({ 'content-length': 2 })]),
    );
    expect(codes).toEqual(['ECONNREFUSED', 'ECONNREFUSED']);
  });

  it.for([2 ** 18, 2 ** 21])('an upload of %i bytes in one write is answered', async (size) => {
    await using site = await listen(
      http.createServer(async (req, res) => res.end(`${(await text(req)).length}`)),
    );
    const upload = () =>
      read(http.request(site.url, { method: 'PUT', agent: false }).end(Buffer.alloc(size)));
    expect(await alike(effects, upload)).toBe(`${size}`);
  });

  it.for([
    ['head', 'nonsense\r\n\r\n'],
    ['second head', 'HTTP/1.1 100 Continue\r\n\r\nnonsense\r\n\r\n'],
    ['body', `${CHUNKED}1\r\na\r\nzz\r\n`],
  ])("a %s that is no HTTP is the request's error, and not its socket's", async ([, bytes]) => {
    await using site = await rawServer((socket) => socket.write(bytes));
    const seen = await alike(effects, async () => {
      const request = http.get(site.url, (res) => res.on('error', () => {}).resume());
      const [socket] = await once(request, 'socket');
      const closed = new Promise((resolve) => socket.on('close', resolve));
      const [{ code, message, rawPacket }] = await once(request, 'error');
      return { code, message, packet: `${rawPacket}`, hadError: await closed };
    });
    expect(seen).toMatchObject({ code: expect.stringMatching(/^HPE_/), hadError: false });
  });

  it('an upgraded socket has no listeners of others', async () => {
    await using site = await rawServer((socket) =>
      socket.write('HTTP/1.1 101 Go\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n'),
    );
    const counts = await alike(effects, async () => {
      const [, socket] = await once(http.get(site.url, { agent: false }), 'upgrade');
      const listeners = ['free', 'close', 'error'].map((name) => socket.listenerCount(name));
      socket.destroy();
      return listeners;
    });
    expect(counts).toEqual([0, 0, 0]);
  });

  it('a handshake that cannot begin is an error event', async () => {
    const code = await alike(effects, () =>
      reply(https.get(origin.at('ok', 'https').url, { maxVersion: 'TLSv1.1' })).catch(codeOf),
    );
    expect(code).toMatch(/EPROTO|ERR_SSL/);
  });

  it.for([
    ['its length', 'Content-Length: 2\r\n\r\nhello'],
    ['its last chunk', 'Transfer-Encoding: chunked\r\n\r\n1\r\na\r\n0\r\n\r\nhello'],
    ['an empty body', 'Content-Length: 0\r\n\r\nhello'],
  ])('bytes beyond %s are a parse error', async ([, rest]) => {
    await using site = await rawServer((socket) => socket.write(`HTTP/1.1 200 OK\r\n${rest}`));
    const code = await alike(effects, async () => {
      const request = http.get(site.url, (res) => res.on('error', () => {}).resume());
      return codeOf((await once(request, 'error'))[0]);
    });
    expect(code).toBe('HPE_INVALID_CONSTANT');
  });

  it('a listener that throws does not keep the request open', async () => {
    const url = origin.at('ok').url;
    const caught = await alike(effects, async () => {
      const errors = [];
      process.setUncaughtExceptionCaptureCallback((error) => errors.push(error.message));
      const request = http.get(url, { agent: false }, (res) => {
        res.resume();
        throw new Error('mine');
      });
      await new Promise((resolve) => request.on('error', () => {}).on('close', resolve));
      process.setUncaughtExceptionCaptureCallback(null);
      return errors;
    });
    expect(caught).toEqual(['mine']);
  });

  it('a write is called back when its connect is refused, or given up', async () => {
    function write(url, onSocket) {
      const options = { method: 'PUT', agent: false, headers: { 'content-length': 1 } };
      const request = http.request(url, options).on('error', () => {});
      request.on('socket', (socket) => onSocket?.(socket, request));
      return new Promise((resolve) => request.write('a', (error) => resolve(Boolean(error))));
    }
    const giveUp = (socket, request) => socket.once('connect', () => request.destroy());
    const failed = await alike(effects, () =>
      Promise.all([write(closedPort()), write(origin.at('ok').url, giveUp)]),
    );
    expect(failed).toEqual([true, true]);
  });

  it('a write that comes after the refusal reports no success', async () => {
    const seen = await alike(effects, async () => {
      const request = http.request(closedPort(), { method: 'PUT' }).on('error', () => {});
      const closed = new Promise((resolve) => request.on('close', resolve));
      // The second of these begins after the request's own connect.
      for (const _ of 'ab') await once(net.connect(origin.urls.closedPort, '127.0.0.1'), 'error');
      let isOut = false;
      request.end('a', () => {
        isOut = !request.destroyed;
      });
      await closed;
      return isOut;
    });
    expect(seen).toBe(false);
  });

  it.for(['at once', 'on its socket'])(
    'an error given to destroy() %s comes first',
    async (when) => {
      const errors = await alike(effects, async () => {
        const seen = [];
        const request = http.request(origin.at('ok').url, { method: 'POST', agent: false });
        request.on('error', (error) => seen.push(codeOf(error)));
        request.write('a', (error) => error && seen.push(`write: ${codeOf(error)}`));
        const destroy = () => request.destroy(new Error('mine'));
        if (when === 'at once') destroy();
        else request.on('socket', destroy);
        await new Promise((resolve) => request.on('close', resolve));
        return seen.slice(0, 1);
      });
      expect(errors).toEqual(['mine']);
    },
  );
});

describe('a delay', () => {
  it('does not hold up an error with which the app destroys the socket', async () => {
    const seen = await alike([m.latency('1h')], async () => {
      const seen = [];
      const request = http.request(origin.at('ok').url, { method: 'PUT', agent: false });
      request.write('a', (error) => error || seen.push('written'));
      request.on('socket', (socket) => seen.push(socket.destroy(new Error('mine')).destroyed));
      return [(await once(request, 'error'))[0].message, ...seen];
    });
    expect(seen).toEqual(['mine', true]);
  });

  it('lets a later effect read an upload in pieces, though the connect has failed', async () => {
    using _ = patchHttp(
      only(
        m.latency(20),
        m.when((call) => call.text(), m.status(503)),
      ),
    );
    const request = http.request(closedPort(), { method: 'PUT' });
    request.write('a', () => request.end('b'));
    expect((await reply(request)).statusCode).toBe(503);
  });

  const delay = [m.latency(20)];

  it('leaves the socket its real addresses and certificate', async () => {
    const facts = await alike(delay, async () => {
      const { url, seen } = origin.at('ok', 'https');
      const request = https.get(url, { agent: new https.Agent({ keepAlive: true }) });
      const [socket] = await once(request, 'socket');
      await once(socket, 'secureConnect');
      const { localPort } = socket;
      const { subject } = socket.getPeerCertificate();
      const [res] = await once(request, 'response');
      return [subject.CN, localPort === seen()[0].socket.remotePort, await text(res)];
    });
    expect(facts).toEqual([expect.any(String), true, TEXT]);
  });

  it('passes on what a server says before it is asked', async () => {
    const busy = 'HTTP/1.1 503 Busy\r\nContent-Length: 0\r\n\r\n';
    await using site = await listen(net.createServer((socket) => socket.resume().end(busy)));
    expect(await alike(delay, async () => (await reply(http.get(site.url))).statusCode)).toBe(503);
  });

  it('keeps the order of a connection that answers as soon as it is read', async () => {
    function createConnection() {
      const packets = [CHUNKED, '2\r\nok\r\n0\r\n\r\n', null];
      return new Duplex({
        read() {
          this.push(packets.shift());
        },
        write: (_chunk, _encoding, done) => done(),
      });
    }
    expect(await alike([m.latency(5)], () => read(http.get({ createConnection })))).toBe('ok');
  });

  it("counts towards got's timeout for the response", async () => {
    const post = (url) =>
      got.post(url, { body: 'a', timeout: { response: 50 }, agent: { http: new http.Agent() } });
    const real = await post(origin.at('silent').url).catch((error) => error.event);
    for (const after of [[], [m.status(504)], [m.withProbability(0.5, m.status(504))]]) {
      using _ = patchHttp(only(m.latency('1h'), ...after));
      expect(await post(origin.at('ok').url).catch((error) => error.event)).toBe(real);
    }
    expect(real).toBe('response');
  });

  it('before an injected reply makes no connection', async () => {
    await using site = await listen(net.createServer());
    let connections = 0;
    site.server.on('connection', () => connections++);
    for (const answer of [m.status(504), () => new Response(null, { status: 504 })]) {
      using _ = patchHttp(only(m.latency(20), throttle, answer));
      expect((await reply(http.get(site.url, { agent: false }))).statusCode).toBe(504);
    }
    expect(connections).toBe(0);
  });

  it('looks up no other machine for a call with no upload until it is over', async () => {
    const names = [];
    const lookup = (name, _, done) =>
      names.push(name) && done(null, [{ address: '127.0.0.1', family: 4 }]);
    const url = origin.at('ok').url.replace('127.0.0.1', 'api.test');
    const chaos = only(m.latency('1h'));
    using _ = patchHttp(chaos);
    const request = http.get(url, { lookup, agent: false }).setTimeout(20);
    await once(request, 'timeout');
    expect(names).toEqual([]);
    chaos.enabled = false;
    expect([await read(request), names]).toEqual([TEXT, ['api.test']]);
  });

  it('before a gate needs no server if the gate answers', async () => {
    using _ = patchHttp(only(m.latency(20), m.times(1, m.status(504))));
    expect((await reply(http.get(closedPort()))).statusCode).toBe(504);
    await expect(reply(http.get(closedPort()))).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  });

  it('ends in an error if the server closes the only connection that the client has', async () => {
    await using site = await listen(http.createServer((_, res) => res.end('hello')));
    const socket = net.connect(site.server.address().port, '127.0.0.1');
    const [[far]] = await Promise.all([once(site.server, 'connection'), once(socket, 'connect')]);
    using _ = patchHttp(only(() => once(far.destroy(), 'close'), m.latency(20)));
    await expect(read(http.get(site.url, { createConnection: () => socket }))).rejects.toThrow(
      'socket hang up',
    );
  });

  it('does not lose a request whose sender hangs up once it is out', async () => {
    const body = await alike([m.latency('1h')], async () => {
      const { url, seen } = origin.at('silent', 'https');
      const request = https.request(url, { method: 'POST', agent: false }).on('error', () => {});
      request.end('event', () => request.destroy());
      await eventually(() => seen()[0]?.body).toBeDefined();
      return `${seen()[0].body}`;
    });
    expect(body).toBe('event');
  });
});

it('an injected reply that closes the connection frees a socket that nobody reads', async () => {
  using _ = patchHttp(only(m.json(200, 'unread')));
  const agent = new http.Agent({ maxSockets: 1 });
  const get = () => statusOf(closedPort(), agent);
  expect(await Promise.all([get(), get()])).toEqual([200, 200]);
});

describe('a process', () => {
  const run = (effect, program) => {
    const patch = `const m = require('mishap/core');
      const chaos = m.scenario([m.rule(m.always(), ${effect})]);
      require('mishap/node').patchHttp(chaos);`;
    const code = `${effect ? patch : ''} const http = require('node:http'); ${program}`;
    return promisify(execFile)(process.execPath, ['-e', code], { cwd: TESTS });
  };

  it.for(['', 'm.hang()', "m.latency('1h')"])(
    'exits while its only socket is unreferenced, under "%s"',
    async (effect) => {
      const { url } = origin.at('silent');
      const { stdout } = await run(
        effect,
        `http.get('${url}').on('socket', (socket) => socket.unref());
         process.on('exit', () => console.log('exited'));`,
      );
      expect(stdout).toBe('exited\n');
    },
  );

  it.for(['', "m.latency('1h')"])(
    'that exits once its request is out has sent it, under "%s"',
    async (effect) => {
      const { url, seen } = origin.at('silent');
      await run(effect, `http.request('${url}', { method: 'POST' }).end('event', process.exit);`);
      await eventually(() => `${seen()[0]?.body}`).toBe('event');
    },
  );
});
