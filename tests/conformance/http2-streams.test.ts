import { once } from 'node:events';
import http2 from 'node:http2';
import { buffer } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { goaway, grpcStatus, patchHttp2, resetStream } from '@mishap/node/http2';
import { chaosInterceptor } from '@mishap/undici';
import * as undici from 'undici';
import { describe, expect, it, onTestFinished } from 'vitest';
import { interruptedUpload } from './http2/clients.ts';
import { BODY, PATH, useHttp2Origin } from './http2/origin.ts';
import { connect, patched } from './http2/patched.ts';

const origin = useHttp2Origin();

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
    const control = await roundTrip(connect(origin));
    const chaos = patched(effect);
    expect(await roundTrip(connect(origin))).toEqual(control);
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
    const { head, body, trailers, server } = await roundTrip(connect(origin));
    expect(Object.fromEntries(server[0])).toMatchObject({ 'x-new': '1' });
    expect([
      Object.fromEntries(head)['x-out'],
      body.length,
      body.equals(BODY),
      trailers.length,
    ]).toEqual(['2', BODY.length, false, 2]);
    chaos.setRules([m.rule('/**', m.afterResponse(m.json(502, 'lost')))]);
    const lost = await roundTrip(connect(origin));
    expect([`${lost.body}`, lost.trailers]).toEqual(['lost', undefined]);
  });

  it('is forwarded though its session is closed meanwhile, which then takes no new one', async () => {
    patched(m.latency(30));
    const session = connect(origin);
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
    const session = connect(origin);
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
    const control = await interruptedUpload(connect(origin));
    patched(m.latency(1));
    expect(await interruptedUpload(connect(origin))).toEqual({ ...control, text: 'too large' });
  });

  it('is one of any number, also of those that are cancelled', async () => {
    const chaos = patched(m.times(1100, m.hang()), m.json(200, [1]));
    const session = connect(origin);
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
    const session = connect(origin);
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
