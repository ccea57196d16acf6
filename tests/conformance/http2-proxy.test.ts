import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { buffer, text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { goaway, patchHttp2, resetStream } from '@mishap/node/http2';
import { loadScenario } from '@mishap/staging/config';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ask, connect, serving } from '../support/http2.ts';
import { listen } from '../support/listen.ts';
import { mishap, scratch, start } from '../support/processes.ts';
import { findProgram } from '../support/programs.ts';
import { CLIENTS, grpcClient, interruptedUpload } from './http2/clients.ts';
import { FAILURES } from './http2/failures.ts';
import { BODY, CUT, PATH, useHttp2Origin } from './http2/origin.ts';

const origin = useHttp2Origin();
const curl = findProgram(['curl'], 'Install it (apt-get install curl).');
const nghttp = findProgram(['nghttp'], 'Install it (apt-get install nghttp2-client).');

const h2c = () => origin.h2c.replace('http:', 'h2c:');

const proxying = (...effects) => serving(effects, { upstream: h2c() });

describe('the proxy', () => {
  const upstreams = {
    h2c: () => ({ upstream: h2c() }),
    'https, by ALPN': () => ({ upstream: origin.url, upstreamTls: { ca: origin.ca } }),
  };

  describe.for(Object.keys(upstreams))('to %s', (name) => {
    it.for([[[]], [[m.latency(1), m.throttle({ bytesPerSecond: 1e7 })]]])(
      'passes headers, bodies and trailers on: %#',
      async ([effects]) => {
        const { url } = await serving(effects, upstreams[name]());
        const headers = {
          [http2.sensitiveHeaders]: ['x-twice'],
          te: 'trailers',
          'x-twice': ['1', '2'],
          cookie: ['a=1', 'b=2'],
        };
        const upload = 'x'.repeat(300_000);
        const seen = async (session) => {
          const { status, bytes, trailer, head } = await ask(session, headers, upload);
          const { headers: got, body } = origin.requests.at(-1);
          const { ':authority': _, ':scheme': __, ...rest } = got;
          return [
            status,
            bytes,
            trailer,
            Object.keys(head).sort(),
            Object.entries(rest).sort(),
            body === upload,
          ];
        };
        expect(await seen(connect(url))).toEqual(await seen(connect(origin.h2c)));
      },
    );

    it('takes a client that speaks HTTP/1.1 there too', async () => {
      const { url } = await serving([], upstreams[name]());
      const [reply] = await once(
        http.request(url + PATH, { method: 'POST' }).end('abc'),
        'response',
      );
      expect([
        reply.statusCode,
        await buffer(reply),
        reply.trailers['x-trailer'],
        origin.requests.at(-1).body,
      ]).toEqual([200, BODY, 'kept', 'abc']);
    });
  });

  it.for(['http', 'https'])(
    'takes a client that speaks HTTP/2 to an %s upstream that does not',
    async (scheme) => {
      const echo = async (req, res) =>
        res
          .setHeader('connection', 'keep-alive')
          .end(`${req.httpVersion} ${req.headers.cookie} ${await text(req)}`);
      await using upstream = await listen(
        scheme === 'http' ? http.createServer(echo) : https.createServer(origin.identity, echo),
        scheme,
      );
      const { url } = await serving([], { upstream: upstream.url, upstreamTls: { ca: origin.ca } });
      const session = connect(url);
      for (const body of ['abc', undefined])
        expect(`${(await ask(session, { cookie: ['a=1', 'b=2'] }, body)).bytes}`).toBe(
          `1.1 a=1; b=2 ${body ?? ''}`,
        );
    },
  );

  it('answers 502 for an upstream that is down, and is not struck by a patch of its own scenario', async () => {
    const down = await listen(http.createServer());
    await down.close();
    const { url } = await serving([], { upstream: down.url.replace('http', 'h2c') });
    expect(await ask(connect(url))).toMatchObject({ status: 502 });

    const { chaos, url: other } = await proxying(m.latency(1));
    onTestFinished(patchHttp2(chaos));
    await buffer((await once(http.get(other + PATH), 'response'))[0]);
    expect(chaos.journal()).toHaveLength(1);
  });

  it('cancels the upstream when the client does, and never ends a cut upload as a whole one', async () => {
    const { url } = await proxying();
    const before = origin.requests.length;
    const stream = connect(url).request(
      { ':method': 'POST', ':path': PATH },
      { waitForTrailers: true },
    );
    stream.write('part');
    await expect.poll(() => origin.requests[before]?.body).toBe('part');
    stream.close(http2.constants.NGHTTP2_CANCEL);
    await expect
      .poll(() => origin.requests[before].stream.rstCode)
      .toBe(http2.constants.NGHTTP2_CANCEL);
    expect(origin.requests[before].stream.headersSent).toBe(false);
  });

  it.for([[[]], [[m.latency(1)]]])(
    'cuts an upload short when the upstream does: %#',
    async ([effects]) => {
      const control = await interruptedUpload(connect(origin.h2c));
      expect(await interruptedUpload(connect((await proxying(...effects)).url))).toEqual(control);
    },
  );

  it('gives a client that speaks HTTP/1.1 the nearest thing to a reset or a GOAWAY', async () => {
    const { url } = await proxying(m.sequence(resetStream('CANCEL'), goaway()));
    await expect(once(http.get(url + PATH), 'response')).rejects.toMatchObject({
      code: 'ECONNRESET',
    });
    expect((await once(http.get(url + PATH), 'response'))[0].resume().headers.connection).toBe(
      'close',
    );
  });

  // The server cannot write garbage past node:http2.
  const PLAYED = FAILURES.filter(({ name }) => name !== 'garbage');
  const [raw] = CLIENTS;
  /** The real server pauses before it breaks a body off. */
  const paced = (act, effect) =>
    act.includes('inside') ? m.chain(m.slice({ bytes: CUT, delay: 50 }), effect) : effect;

  async function outcome(url, act, timeout) {
    const { call, close } = raw.open(undefined, { url });
    await call('ok');
    return call(act, timeout).finally(close);
  }

  it.for(PLAYED)('plays $name as the real server does', async ({ act, effect, timeout }) => {
    const { url } = await proxying(m.nth(2, paced(act, effect)));
    expect(await outcome(url, 'ok', timeout)).toEqual(await outcome(origin.h2c, act, timeout));
  });

  it.for(['reset 7', 'reset 8', 'reset-inside 2', 'grpc 5', 'fin-inside', 'rst-inside'])(
    "passes on the upstream's own %s",
    async (act) => {
      expect(await outcome((await proxying()).url, act)).toEqual(await outcome(origin.h2c, act));
    },
  );

  const PROGRAMS = [
    [
      'curl',
      curl,
      (url, act) => [
        '-sS',
        '--noproxy',
        '*',
        '--http2-prior-knowledge',
        '-o',
        '/dev/null',
        '-w',
        '%{http_code} %{size_download}',
        '-H',
        `x-act: ${act}`,
        '-H',
        'content-type: application/grpc',
        url,
      ],
    ],
    [
      'nghttp',
      nghttp,
      (url, act) => ['-nv', '-H', `x-act: ${act}`, '-H', 'content-type: application/grpc', url],
    ],
  ];

  describe.for(PROGRAMS)('for %s', ([name, program, argsFor]) => {
    async function told(url, act) {
      const { code, stdout, stderr } = await start(program, argsFor(url + PATH, act)).done;
      const facts = stdout.match(
        /recv (RST_STREAM|GOAWAY)|(?<=recv (RST_STREAM|GOAWAY).*\n.*)error_code=\w+|(:status|grpc-\w+|x-trailer): .*/g,
      );
      return {
        code,
        told: name === 'curl' ? stdout : facts?.sort(),
        stderr: stderr.replace(/:\d{4,5}/g, ''),
      };
    }

    it.skipIf(!program).for(PLAYED.filter(({ timeout, act }) => !timeout && act !== 'reset 7'))(
      'plays $name as the real server does',
      async ({ act, effect }) => {
        // By then the program has acknowledged the proxy's settings, and only reads.
        const { url } = await proxying(m.latency(200), paced(act, effect));
        expect(await told(url, 'ok')).toEqual(await told(origin.h2c, act));
      },
    );
  });
});

describe('a gRPC client, through the command and a scenario file', () => {
  const SCENARIO = `rules:
    - match: /test.Service/Flaky
      effects: [{ grpcStatus: { code: unavailable, message: try later }, times: 1 }, { resetStream: REFUSED_STREAM, times: 1 }]
    - match: /test.Service/Chat
      effects:
        - eachMessage: [{ drop: , every: 3 }]
        - eachMessage: { direction: request, effects: [{ duplicate: 1, nth: 1 }] }
    - match: /test.Service/Ends
      effects: [{ eachMessage: { grpcStatus: 10, nth: 2 } }]`;

  async function hear(call, messages) {
    const replies = [];
    call.on('data', (reply) => replies.push(reply)).on('error', () => {});
    for (const message of messages) call.write(message);
    const { code } = await new Promise((resolve) => call.end().on('status', resolve));
    return [replies.join(''), code];
  }

  it('gets faults in unary and streaming calls, with no .proto', async () => {
    const file = scratch().write('mishap.yaml', SCENARIO);
    const proxy = mishap(['proxy', '--upstream', h2c(), '--scenario', file, '--port', '0']);
    const [url] = await proxy.printed(/http:\/\/127.0.0.1:\d+/);
    const { unary, bidi, close } = grpcClient({ url });
    onTestFinished(close);
    const flaky = () => unary('ok', undefined, '/test.Service/Flaky');
    await expect(flaky()).rejects.toMatchObject({ code: 14, details: 'try later' });
    expect(await flaky()).toEqual(BODY.subarray(5));
    expect(await hear(bidi('/test.Service/Chat'), 'abcde')).toEqual(['aacd', 0]);
    expect(await hear(bidi('/test.Service/Ends'), 'abc')).toEqual(['a', 10]);
    expect(await hear(bidi('/test.Service/Other'), 'abc')).toEqual(['abc', 0]);
    await proxy.printed(/Flaky → gRPC UNAVAILABLE.*Chat → gRPC OK.*Ends → gRPC ABORTED/s);
  });

  it('is told where a document is wrong', async () => {
    const load = (step) => loadScenario(`rules: [{ match: /a, effects: [${step}] }]`);
    await expect(load('{ grpcStatus: UNAVAILBLE }')).rejects.toThrow(/1:46.*UNAVAILABLE/s);
    await expect(load('{ grpcStatus: OK }')).rejects.toThrow('must be a failure');
    await expect(load('{ eachMessage: { direction: up, effects: drop } }')).rejects.toThrow(
      '"up" is unknown',
    );
    await expect(load('{ eachMessage: [{ duplicate: 100 }, { duplicate: 100 }] }')).rejects.toThrow(
      'multiply',
    );
  });
});
