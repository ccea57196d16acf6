// A real reply that effects leave as it is keeps in step with its connection.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { PassThrough } from 'node:stream';
import { scheduler } from 'node:timers/promises';
import * as m from '@mishap/core';
import { describe, expect, it } from 'vitest';
import { UNDICI } from '../../../tests/conformance/clients/index.ts';
import { makeCertificate } from '../../../tests/support/certificate.ts';
import { listen } from '../../../tests/support/listen.ts';
import { comparing, origin, outcome, owned, WAYS } from './held.ts';

const forwards = (_, next) => next();
const EDITS = [
  ['forwards', forwards],
  ['edits a header', m.editHeaders({ response: { set: { 'x-edited': '1' } } })],
];

/** Answers each request with these lines and bytes, in one write. */
const serving = (reply, then) =>
  listen(
    net.createServer((socket) =>
      socket
        .on('error', () => {})
        .on('data', () => {
          socket.write(`HTTP/1.1 200 OK\r\n${reply}`);
          then?.(socket);
        }),
    ),
  );

describe.for(UNDICI)('%s', ([name, undici]) => {
  const STEPS =
    name === 'undici 6'
      ? ['onConnect', 'onHeaders', 'onData', 'onComplete', 'onError']
      : ['onRequestStart', 'onResponseStart', 'onResponseData', 'onResponseEnd', 'onResponseError'];

  /** What the handler and the Client tell of one call, up to the connection's end. */
  const storyOf = (throwsAt) => async (dispatcher, client) => {
    const heard = [];
    const step = (told) => (first, second) => {
      const given = name === 'undici 6' ? first : second;
      heard.push(told === 'data' && given.length < 9 ? `${given}` : told);
      if (told === throwsAt) throw new RangeError();
    };
    const hooks = ['start', 'head', 'data', 'end', 'error'].map(step);
    const handler = Object.fromEntries(hooks.map((hook, i) => [STEPS[i], hook]));
    dispatcher.dispatch({ path: '/', method: 'GET' }, handler);
    await once(client, 'disconnect');
    return heard.filter((told, i) => told !== heard[i - 1]);
  };

  describe.for(Object.entries(WAYS))('under %s', ([, under]) => {
    const alike = comparing(under);
    const clientOf = (site) => () => new undici.Client(site.url);

    describe.for(EDITS)('and an effect that %s', ([, effect]) => {
      it('a reply that ends the upload is not followed by a further read of it', async () => {
        await using site = await serving('content-length: 0\r\n\r\n');
        async function program(dispatcher) {
          const [answered, closed] = [Promise.withResolvers(), Promise.withResolvers()];
          let given = 0;
          async function* body() {
            try {
              for (;;) {
                yield `${++given}`;
                if (given === 1) await answered.promise;
              }
            } finally {
              closed.resolve();
            }
          }
          dispatcher.request({ path: '/', method: 'POST', body: body() }, answered.resolve);
          await closed.promise;
          return given;
        }
        expect(await alike(program, clientOf(site), effect)).toBe(2);
      });

      it('a long reply ends before its connection does', async () => {
        const size = 2 ** 20;
        await using site = await serving(
          `connection: close\r\ncontent-length: ${size}\r\n\r\n${'x'.repeat(size)}`,
        );
        const story = await alike(storyOf(), clientOf(site), effect);
        expect(story).toEqual(['start', 'head', 'data', 'end']);
      });

      it('chunks that come together stay apart', async () => {
        await using site = await serving(
          'connection: close\r\ntransfer-encoding: chunked\r\n\r\n1\r\na\r\n1\r\nb\r\n0\r\n\r\n',
        );
        const story = await alike(storyOf(), clientOf(site), effect);
        expect(story).toEqual(['start', 'head', 'a', 'b', 'end']);
      });

      it.for([
        ['head', []],
        ['data', ['a']],
      ])(
        'a handler that throws at the %s of a whole reply ends the connection',
        async ([at, data]) => {
          await using site = await serving('keep-alive: timeout=600\r\ncontent-length: 1\r\n\r\na');
          const story = await alike(storyOf(at), clientOf(site), effect);
          expect(story).toEqual(['start', 'head', ...data, 'error']);
        },
      );

      it('a reply that is cut short fails before its connection ends', async () => {
        await using site = await serving('content-length: 2\r\n\r\na', (socket) => socket.end());
        const story = await alike(storyOf(), clientOf(site), effect);
        expect(story).toEqual(['start', 'head', 'a', 'error']);
      });
    });

    it.for([
      ['', forwards],
      ['', m.afterResponse(m.latency(5))],
      ['a', forwards],
      ['a', m.afterResponse(m.latency(5))],
    ])('a reply of "%s" is whole though a FIN comes with it (%#)', async ([sent, effect]) => {
      const reply = `content-length: ${sent.length}\r\n\r\n${sent}`;
      await using site = await serving(reply, (socket) => socket.end());
      const program = (client) => outcome(client.request({ path: '/', method: 'GET' }));
      expect(await alike(program, clientOf(site), effect)).toBe(sent);
    });

    it.for([
      ['no length', {}],
      ['a length', { 'content-length': '2' }],
    ])('an HTTP/2 upload with %s may outlast its reply', async ([, headers]) => {
      const { key, cert } = await makeCertificate('h2');
      await using site = await listen(http2.createSecureServer({ key, cert }), 'https');
      async function program(client) {
        const body = new PassThrough();
        body.write('a');
        const replied = outcome(client.request({ path: '/', method: 'POST', headers, body }));
        const [stream] = await once(site.server, 'stream');
        const stored = new Promise((resolve) => {
          let got = '';
          stream
            .on('data', (chunk) => {
              got += chunk;
            })
            .on('close', () => resolve(got));
        });
        stream.respond();
        stream.end('early');
        const reply = await replied;
        await scheduler.yield();
        body.end('b');
        return [reply, await stored];
      }
      const make = () => new undici.Client(site.url, { allowH2: true, connect: { ca: cert } });
      expect(await alike(program, make, forwards)).toEqual(['early', 'ab']);
    });

    it.for([
      ['at once', forwards],
      ['after a wait', m.afterResponse(m.latency(50))],
    ])('a long HTTP/2 reply that comes %s can be cancelled unread', async ([, effect]) => {
      const { key, cert } = await makeCertificate('h2');
      const server = http2.createSecureServer({ key, cert }, (_, res) =>
        res.end(Buffer.alloc(2 ** 21)),
      );
      await using site = await listen(server, 'https');
      async function program(dispatcher) {
        await (await undici.fetch(site.url, { dispatcher })).body.cancel();
        const reply = await undici.fetch(site.url, { dispatcher, method: 'HEAD' });
        return reply.status;
      }
      const make = () => new undici.Agent({ allowH2: true, connect: { ca: cert } });
      expect(await alike(program, make, effect)).toBe(200);
    });

    describe.for([
      ['', []],
      [' and slice', [m.slice({ bytes: 1, delay: 1 })]],
    ])('under duplicate%s', ([, more]) => {
      /** Tells each request its number. */
      function numbering() {
        let count = 0;
        const server = http.createServer((_, res) => {
          res.writeHead(200, { number: ++count, trailer: 'number' }).addTrailers({ number: count });
          res.end('a');
        });
        return listen(
          server.on('upgrade', (_, socket) => {
            const number = ++count;
            socket.write(
              `HTTP/1.1 101 OK\r\nconnection: upgrade\r\nupgrade: x\r\nnumber: ${number}\r\n\r\n`,
            );
            socket.on('data', () => socket.write(`${number}`));
          }),
        );
      }
      const agent = () => under(owned(new undici.Agent()), ...more, m.duplicate());

      it("the trailers are those of the caller's own reply", async () => {
        await using site = await numbering();
        const { headers, body, trailers } = await undici.request(site.url, { dispatcher: agent() });
        expect([await body.text(), trailers.number]).toEqual(['a', headers.number]);
      });

      it("an upgrade gives the caller's own connection", async () => {
        await using site = await numbering();
        const { headers, socket } = await undici.upgrade(site.url, {
          dispatcher: agent(),
          protocol: 'x',
        });
        socket.on('error', () => {}).write('?');
        expect(`${(await once(socket, 'data'))[0]}`).toBe(headers.number);
        socket.destroy();
      });
    });

    describe.for([
      ['edited headers', m.editHeaders({ request: { set: { 'x-in': '1' } } })],
      ['a slow upload', m.throttle({ bytesPerSecond: 1e7, direction: 'request' })],
    ])('under %s', ([, effect]) => {
      function form() {
        const body = new undici.FormData();
        body.append('name', 'Ada');
        return body;
      }

      it.for([
        ['an ArrayBuffer', () => new ArrayBuffer(3)],
        ['a Blob', () => new Blob(['abc'], { type: 'text/csv' })],
        ['a form', form],
      ])('%s keeps its length and its type', async ([, body]) => {
        async function program(dispatcher) {
          const { url, seen } = origin.at('ok');
          await outcome(undici.request(url, { dispatcher, method: 'PUT', body: body() }));
          const [{ headers, body: sent }] = seen();
          return [headers['content-length'] - sent.length, headers['content-type']?.split(';')[0]];
        }
        expect((await alike(program, () => new undici.Agent(), effect))[0]).toBe(0);
      });
    });

    it('a small reply that an effect replaces leaves its connection open', async () => {
      await using site = await serving('content-length: 2\r\n\r\nab');
      let connections = 0;
      site.server.on('connection', () => connections++);
      const client = under(owned(clientOf(site)()), m.afterResponse(m.respond({ body: 'c' })));
      const ask = () => outcome(client.request({ path: '/', method: 'GET' }));
      expect([await ask(), await ask(), connections]).toEqual(['c', 'c', 1]);
    });
  });
});
