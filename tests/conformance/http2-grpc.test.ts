import * as m from '@mishap/core';
import { audit, explore } from '@mishap/explore';
import { grpcStatus, patchHttp2, resetStream } from '@mishap/node/http2';
import { describe, expect, it, onTestFinished } from 'vitest';
import { grpcClient } from './http2/clients.ts';
import { useHttp2Origin } from './http2/origin.ts';
import { patched, warnings } from './http2/patched.ts';

const origin = useHttp2Origin();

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
