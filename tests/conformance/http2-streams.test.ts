import { once } from 'node:events';
import http2 from 'node:http2';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { chaosHooks } from '@mishap/got';
import { goaway, grpcStatus, patchHttp2, resetStream } from '@mishap/http2';
import { audit, explore } from '@mishap/testing';
import { chaosInterceptor } from '@mishap/undici';
import * as undici from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { makeCertificate } from '../support/certificate.ts';
import { listen } from '../support/listen.ts';
import { GOT } from './clients/index.ts';
import { CLIENTS, grpcClient, interruptedUpload } from './http2/clients.ts';
import { BODY, PATH, useHttp2Origin } from './http2/origin.ts';

const origin = useHttp2Origin();
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

function patched(...effects) {
  const chaos = m.scenario([m.rule('/test.Service/*', ...effects)], { seed: 7 });
  onTestFinished(patchHttp2(chaos));
  return chaos;
}

function connect() {
  const session = http2.connect(origin.h2c).on('error', () => {});
  onTestFinished(() => session.destroy());
  return session;
}

/** All that each side sees of a POST with trailers in both directions. */
async function roundTrip(session) {
  const headers = {
    ':method': 'POST',
    ':path': `${PATH}?a=1`,
    'x-twice': ['1', '2'],
    secret: 's',
    [http2.sensitiveHeaders]: ['secret'],
  };
  const stream = session.request(headers, { waitForTrailers: true });
  stream.on('wantTrailers', () => stream.sendTrailers({ 'x-sum': '3' })).end('abc');
  const seen = { isOwnSession: stream.session === session };
  stream.on('response', ({ date: _, ...head }) =>
    Object.assign(seen, { head: Object.entries(head) }),
  );
  stream.on('trailers', (trailers) => Object.assign(seen, { trailers: Object.entries(trailers) }));
  const body = await buffer(stream);
  const { headers: got, body: upload, trailers } = origin.requests.at(-1);
  return {
    ...seen,
    body,
    server: [
      Object.entries(got).sort(),
      got[http2.sensitiveHeaders],
      upload,
      Object.entries(trailers),
    ],
  };
}

describe('a stream', () => {
  it.for([
    ['no fault', m.times(0, m.crash())],
    ['latency', m.latency(5)],
    ['throttle', m.throttle({ bytesPerSecond: 1e6 })],
    ['a throttled upload', m.throttle({ bytesPerSecond: 1e6, direction: 'request' })],
    ['slice', m.slice({ bytes: 30, delay: 1 })],
    ['a short stall', m.stall(10, 5)],
    ['duplicate', m.duplicate(1)],
    [
      'an effect that reads the request',
      m.when(async (call) => (await call.text()) !== 'abc', m.crash()),
    ],
    ['eachMessage', m.eachMessage(m.latency(1))],
  ])('keeps its headers, body and trailers under %s', async ([, effect]) => {
    const control = await roundTrip(connect());
    const chaos = patched(effect);
    expect(await roundTrip(connect())).toEqual(control);
    expect(chaos.journal()).toMatchObject([
      { method: 'POST', path: PATH, status: 200, forwarded: true },
    ]);
  });

  it('takes edits, and an injected reply has no real trailers', async () => {
    const edits = {
      request: { set: { 'x-new': '1' }, remove: ['x-twice'] },
      response: { set: { connection: 'close', 'x-out': '2' } },
    };
    const chaos = patched(m.editHeaders(edits), m.corrupt({ rate: 0.5 }));
    const { head, body, trailers, server } = await roundTrip(connect());
    expect(Object.fromEntries(server[0])).toMatchObject({ 'x-new': '1' });
    expect([
      Object.fromEntries(head)['x-out'],
      body.length,
      body.equals(BODY),
      trailers.length,
    ]).toEqual(['2', BODY.length, false, 2]);
    chaos.setRules([m.rule('/**', m.afterResponse(m.json(502, 'lost')))]);
    const lost = await roundTrip(connect());
    expect([`${lost.body}`, lost.trailers]).toEqual(['lost', undefined]);
  });

  it('is forwarded though its session is closed meanwhile, which then takes no new one', async () => {
    patched(m.latency(30));
    const session = connect();
    await once(session, 'connect');
    const done = roundTrip(session);
    const closed = new Promise((resolve) => session.close(resolve));
    expect(session.closed).toBe(true);
    const refusal = new Promise((_, reject) =>
      session.request({ ':path': PATH }).on('error', reject),
    );
    await expect(refusal).rejects.toMatchObject({ code: 'ERR_HTTP2_GOAWAY_SESSION' });
    expect((await done).body).toEqual(BODY);
    await closed;
  });

  it('that is cancelled cancels the real one, and one that is delayed is never sent', async () => {
    const chaos = patched(m.sequence(m.latency(1), m.latency('1h')));
    const session = connect();
    const forwarded = session.request({ ':path': PATH, 'x-act': 'sibling' });
    await once(origin.events, 'sibling');
    const { stream: real } = origin.requests.at(-1);
    const delayed = session.request({ ':path': PATH });
    for (const stream of [forwarded, delayed]) stream.close(http2.constants.NGHTTP2_CANCEL);
    await once(real, 'close');
    expect(real.rstCode).toBe(http2.constants.NGHTTP2_CANCEL);
    await expect
      .poll(() => chaos.journal())
      .toMatchObject([{ outcome: 'aborted' }, { outcome: 'aborted', forwarded: false }]);
  });

  it('is closed when the server cuts its upload short', async () => {
    const control = await interruptedUpload(connect());
    patched(m.latency(1));
    expect(await interruptedUpload(connect())).toEqual({ ...control, text: 'too large' });
  });

  it('is one of any number, also of those that are cancelled', async () => {
    const chaos = patched(m.times(1100, m.hang()), m.json(200, [1]));
    const session = connect();
    const streams = Array.from({ length: 1700 }, () => session.request({ ':path': PATH }));
    const bodies = Promise.all(streams.slice(1100).map(buffer));
    await bodies;
    for (const stream of streams.slice(0, 1100)) stream.close(http2.constants.NGHTTP2_CANCEL);
    expect(new Set((await bodies).map(String))).toEqual(new Set(['[1]']));
    expect(`${await buffer(session.request({ ':path': PATH }))}`).toBe('[1]');
    expect(chaos.stats()[0].injected).toBe(1701);
    await new Promise((resolve) => session.close(resolve));
  });

  it('is refused by Node as it would be, and the undo leaves no trace', () => {
    const session = connect();
    const { request } = session;
    const undo = patchHttp2(m.scenario([m.rule('/**', m.latency(1))]));
    expect(() => session.request({ connection: 'close' })).toThrow(/forbidden/);
    undo();
    expect(session.request).toBe(request);
  });

  it('through undici is judged once, though it meets two adapters', async () => {
    const chaos = patched(m.latency(1));
    const agent = new undici.Agent({ connect: { ca: origin.ca } });
    onTestFinished(() => agent.destroy());
    const { body } = await undici.request(origin.url + PATH, {
      dispatcher: agent.compose(chaosInterceptor(chaos)),
    });
    await body.dump();
    expect(chaos.journal()).toHaveLength(1);
  });

  it.for([
    [() => resetStream('OOPS'), /resetStream\(\): the code must be one of NO_ERROR.*"OOPS"/],
    [() => resetStream(7, { after: -1 }), /after must be a whole number/],
    [() => goaway(99), /goaway\(\): the code.*99/],
    [() => grpcStatus('OK'), /must be a failure/],
    [() => grpcStatus(14, { trailers: { 'grpc-status': '0' } }), /trailers must be/],
  ])('effect is checked when it is built: %#', ([build, message]) => {
    expect(build).toThrow(message);
  });
});

describe('without a global patch', () => {
  it.for(CLIENTS.filter(({ name }) => /got|axios/.test(name)))(
    '$name reaches only its own calls, and warns of nothing',
    async (client) => {
      const said = warnings();
      const { request } = connect();
      const chaos = m.scenario([m.rule('/**', m.status(503))]);
      const [own, other] = [client.open(chaos, origin), client.open(undefined, origin)];
      onTestFinished(() => [own.close(), other.close()]);
      const statuses = [];
      for (const { call } of [own, other, own, own])
        statuses.push((await call('ok')).find((fact) => fact >= 200));
      expect([statuses, said]).toEqual([[503, 200, 503, 503], []]);
      expect(connect().request).toBe(request);
    },
  );

  it.for(GOT)('%s still gets faults if the server picks HTTP/1.1', async ([, got]) => {
    const identity = await makeCertificate();
    await using server = await listen(
      https.createServer(identity, (_, res) => res.end()),
      'https',
    );
    const chaos = m.scenario([m.rule('/**', m.status(418))]);
    const options = {
      http2: true,
      https: { certificateAuthority: identity.cert },
      throwHttpErrors: false,
      hooks: chaosHooks(chaos),
    };
    expect(await got(server.url, options)).toMatchObject({ statusCode: 418, httpVersion: '1.1' });
  });
});

describe('grpc-js', () => {
  const retryPolicy = {
    maxAttempts: 4,
    initialBackoff: '0.01s',
    maxBackoff: '0.01s',
    backoffMultiplier: 1,
    retryableStatusCodes: ['UNAVAILABLE'],
  };
  function client() {
    const config = JSON.stringify({ methodConfig: [{ name: [{}], retryPolicy }] });
    const made = grpcClient({ url: origin.h2c }, { 'grpc.service_config': config });
    onTestFinished(made.close);
    return made;
  }
  const pushback = (ms) =>
    grpcStatus('UNAVAILABLE', { trailers: { 'grpc-retry-pushback-ms': ms } });
  const unavailable = grpcStatus('UNAVAILABLE');

  it.for([
    ['retries until it gets through', ['grpc 14', 'grpc 14'], m.times(2, unavailable), 0, 3],
    ['gives up at its limit', Array(4).fill('grpc 14'), unavailable, 14, 4],
    ['does not retry another status', ['grpc 5'], grpcStatus('NOT_FOUND'), 5, 1],
    ['stops at a negative pushback', ['grpc 14 -1'], pushback('-1'), 14, 1],
    ['waits for a pushback until its deadline', ['grpc 14 60000'], pushback('60000'), 4, 1],
    ['retries a refused stream', ['reset 7'], m.times(1, resetStream('REFUSED_STREAM')), 0, 2],
    ['meets its deadline', ['hang'], m.latency('1h'), 4, 1],
  ])('%s, as with a real server', async ([, acts, effect, code, attempts]) => {
    const codeOf = (call) =>
      call.then(
        () => 0,
        (error) => error.code,
      );
    const before = origin.requests.length;
    origin.acts.push(...acts);
    const timeout = code === 4 ? 500 : 10_000;
    expect([await codeOf(client().unary('ok', timeout)), origin.requests.length - before]).toEqual([
      code,
      attempts,
    ]);
    const chaos = patched(effect);
    expect([await codeOf(client().unary('ok', timeout)), chaos.journal().length]).toEqual([
      code,
      attempts,
    ]);
  });

  it('has its status in the journal, real or injected, and audit reads that', async () => {
    const chaos = patched(m.sequence(pushback('60000'), m.latency(1), m.times(0, unavailable)));
    const { unary, close } = grpcClient({ url: origin.h2c }, { 'grpc.enable_retries': 0 });
    onTestFinished(close);
    for (const act of ['ok', 'grpc 13', 'ok']) await unary(act).catch(() => {});
    expect(chaos.journal()).toMatchObject([
      { grpcStatus: 14, retryAfter: '60', injected: true, outcome: 'response' },
      { grpcStatus: 13 },
      { grpcStatus: 0, injected: false },
    ]);
    expect(audit(chaos).map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['ignored-retry-after', 'unsafe-retry']),
    );
    expect(audit(chaos)[0].message).toContain('gRPC UNAVAILABLE with a pushback of 60000 ms');
    expect(audit(chaos, { safeToRepeat: ['Call'] }).map(({ kind }) => kind)).not.toContain(
      'unsafe-retry',
    );
  });

  it('is explored with statuses of its own', async () => {
    async function test(chaos) {
      patchHttp2(chaos);
      const { unary, close } = grpcClient({ url: origin.h2c });
      await unary().finally(close);
    }
    const { failures } = await explore(test, {
      all: true,
      faults: ['503', '429', 'truncated', 'lost-response'],
    }).catch((error) => error);
    expect(failures.map(({ cause }) => cause.code)).toEqual([14, 8, 14, 14]);
  });

  /** Sends each message only when the one before it has come back, which no buffering would survive. */
  async function converse(messages) {
    const call = client().bidi();
    const replies = [];
    const status = new Promise((resolve) => call.on('status', resolve).on('error', () => {}));
    const send = () =>
      replies.length < messages.length ? call.write(messages[replies.length]) : call.end();
    call.on('data', (reply) => replies.push(reply) && send());
    send();
    const { code, metadata } = await status;
    return { replies, code, trailer: metadata.get('x-trailer')[0] };
  }

  it('holds a bidirectional stream through delays and eachMessage, in both directions', async () => {
    const up = m.eachMessage(
      m.chain(
        m.latency(2),
        m.mapJson((n) => n + 1),
      ),
      { direction: 'request' },
    );
    patched(m.latency(5), up, m.eachMessage(m.mapJson((n) => n * 10)));
    expect(await converse(['1', '2', '3'])).toEqual({
      replies: ['20', '30', '40'],
      code: 0,
      trailer: 'kept',
    });
  });

  it.for(['request', 'response'])(
    'ends a stream with a status in place of a %s message',
    async (direction) => {
      const chaos = patched(m.eachMessage(m.nth(3, grpcStatus('ABORTED')), { direction }));
      expect(await converse(['a', 'b', 'c', 'd'])).toEqual({
        replies: ['a', 'b'],
        code: 10,
        trailer: undefined,
      });
      expect(chaos.journal()).toMatchObject([{ grpcStatus: 10, notes: ['grpcStatus ABORTED'] }]);
    },
  );

  it('warns of an effect that waits for the end of a bidirectional stream', async () => {
    const said = warnings();
    patched(m.duplicate());
    const call = client()
      .bidi()
      .on('error', () => {});
    call.write('a');
    await expect
      .poll(() => said.join(), { timeout: 10_000 })
      .toContain('Put the effect inside eachMessage()');
    call.cancel();
  });
});
