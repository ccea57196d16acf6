import { getEventListeners, setMaxListeners } from 'node:events';
import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as m from '../src/index.ts';
import { concat } from '../src/messages/codec.ts';
import { grpc } from '../src/messages/grpc.ts';
import { eventStream, ndjson } from '../src/messages/lines.ts';
import { webSocket } from '../src/messages/websocket.ts';

afterEach(() => vi.useRealTimers());

const encode = (text) => new TextEncoder().encode(text);
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

/** The reply that a server with this body gives through the effect. */
function replyOf(effect, type, body, { signal, ...options } = {}) {
  const chaos = m.scenario([m.rule('/**', effect)], { seed: 3, ...options });
  const send = async () => new Response(body, { headers: { 'content-type': type } });
  return chaos.intercept({
    method: 'GET',
    url: 'http://a.test/',
    headers: () => ({}),
    body: () => null,
    signal,
    send,
  }).reply;
}
const lines = async (effect, body = '1\n2\n3\n4\n') =>
  (await replyOf(m.eachMessage(effect), 'application/x-ndjson', body)).text();

describe('eachMessage', () => {
  it.for([
    [m.every(2, m.drop()), '1\n3\n'],
    [m.nth(2, m.duplicate(2)), '1\n2\n2\n2\n3\n4\n'],
    [m.reorder(), '2\n1\n4\n3\n'],
    [m.nth(4, m.reorder()), '1\n2\n3\n4\n'],
    [m.mapJson((n) => ({ n })), '{"n":1}\n{"n":2}\n{"n":3}\n{"n":4}\n'],
    [m.nth(1, m.json(200, null)), 'null\n2\n3\n4\n'],
    [m.chain(m.duplicate(), m.nth(1, m.drop())), '2\n2\n3\n3\n4\n4\n'],
  ])('acts on NDJSON: %#', async ([effect, expected]) => {
    expect(await lines(effect)).toBe(expected);
  });

  it('keeps lines apart when the last has no newline', async () => {
    expect(await lines(m.latency(0), '1\r\n\n2')).toBe('1\r\n\n2');
    expect(await lines(m.nth(1, m.reorder()), '1\n2')).toBe('2\n1\n');
    expect(await lines(m.nth(2, m.duplicate()), '1\n2')).toBe('1\n2\n2\n');
  });

  it("gives effects an event's data, and leaves its other fields and comments", async () => {
    const body = ': ping\n\nid: 1\ndata: {"a":\ndata: 1}\n\nevent: x\r\ndata:2\r\n\r\ndata: 3\n\n';
    const effect = m.eachMessage(
      m.sequence(
        m.mapJson(({ a }) => a + 10),
        m.drop(),
      ),
    );
    expect(await (await replyOf(effect, 'text/event-stream', body)).text()).toBe(
      ': ping\n\nid: 1\ndata: 11\n\n\ndata: 3\n\n',
    );
  });

  it('lets delays overlap', async () => {
    vi.useFakeTimers();
    const done = vi.fn();
    lines(m.latency(1000)).then(done);
    await vi.advanceTimersByTimeAsync(999);
    expect(done).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(done).toHaveBeenCalledWith('1\n2\n3\n4\n');
  });

  it('holds many messages with no warning of a leak, and an abort ends every wait', async () => {
    vi.useFakeTimers();
    const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const [controller, control] = [new AbortController(), new AbortController().signal];
    const { signal } = controller;
    // The limit that every signal has in Node 20.
    setMaxListeners(10, signal, control);
    const effect = m.eachMessage(m.latency(1000));
    const reply = await replyOf(effect, 'application/x-ndjson', '1\n'.repeat(20), { signal });
    const read = reply.text().catch((error) => error.name);
    await vi.advanceTimersByTimeAsync(1);
    expect([vi.getTimerCount(), warned.mock.calls]).toEqual([20, []]);
    controller.abort(new RangeError());
    expect(await read).toBe('RangeError');
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);

    for (let i = 0; i < 20; i++) control.addEventListener('abort', () => {});
    expect(warned).toHaveBeenCalledOnce();
  });

  it('gives the same faults for a seed, however the body is chunked', async () => {
    const text = Array.from({ length: 40 }, (_, i) => `${i}\n`).join('');
    const effect = m.chain(
      m.jitter(0, 3),
      m.withProbability(0.3, m.drop()),
      m.corrupt({ rate: 0.1 }),
    );
    const whole = await lines(effect, text);
    expect(whole).not.toBe(text);
    expect(await lines(effect, ReadableStream.from([...text].map(encode)))).toBe(whole);
  });

  it('fails after the messages before the failure', async () => {
    const reader = (
      await replyOf(m.eachMessage(m.nth(2, m.crash())), 'application/jsonl', '1\n2\n3\n')
    ).body.getReader();
    expect((await reader.read()).value).toEqual(encode('1\n'));
    expect(m.faultKind(await reader.read().catch((error) => error))).toBe('reset');
  });

  it('reads only so far ahead, and holds no message without end', async () => {
    const said = warnings();
    let read = 0;
    const endless = (text) =>
      new ReadableStream({ pull: (controller) => controller.enqueue(++read && encode(text)) });
    const held = (
      await replyOf(m.eachMessage(m.hang()), 'application/x-ndjson', endless('1\n'))
    ).body.getReader();
    held.read();
    await expect.poll(() => read).toBeGreaterThan(1000);
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(read).toBeLessThan(1100);
    await held.cancel();

    const reply = await replyOf(m.eachMessage(m.drop()), 'text/event-stream', endless('x'), {
      maxBodyBytes: 50,
    });
    const reader = reply.body.getReader();
    expect((await reader.read()).value).toEqual(encode('x'.repeat(51)));
    await reader.cancel();
    expect(said).toEqual([[expect.stringContaining('a message of over 50 bytes pass')]]);
  });

  it('lets a message that is too large pass in its place, and goes on with the next', async () => {
    warnings();
    const large = 'x'.repeat(60);
    const effect = m.eachMessage(m.sequence(m.reorder(), m.drop()));
    const reply = await replyOf(effect, 'application/x-ndjson', `1\n${large}\n2\n3\n`, {
      maxBodyBytes: 50,
    });
    expect(await reply.text()).toBe(`1\n${large}\n3\n`);
  });

  it.for([
    [m.eachMessage(m.drop()), 'text/plain', 'no WebSocket, gRPC stream, event stream or NDJSON'],
    [
      m.eachMessage(m.drop(), { direction: 'request' }),
      'application/x-ndjson',
      'no messages in it',
    ],
    [m.eachMessage(m.status(503)), 'application/x-ndjson', 'a status means nothing for a message'],
    [m.eachMessage(m.closeSocket(1011)), 'application/x-ndjson', 'no WebSocket'],
    [m.chain(m.reorder(), m.latency(0)), 'application/x-ndjson', 'inside eachMessage()'],
  ])('warns once of an effect that means nothing there: %#', async ([effect, type, message]) => {
    const said = warnings();
    for (const _ of [1, 2])
      expect(await (await replyOf(effect, type, '1\n2\n')).text()).toBe('1\n2\n');
    expect(said).toEqual([[expect.stringContaining(message)]]);
  });

  it.for([
    [() => m.eachMessage(m.drop(), { direction: 'up' }), 'direction must be one of'],
    [() => m.eachMessage(), 'an effect must be a function'],
    [() => m.closeSocket(1004), 'from 1000 to 1014'],
    [() => m.closeSocket(1000, 'é'.repeat(62)), 'at most 123 bytes'],
    [() => m.closeSocket(1006, 'why'), 'left out with 1006'],
  ])('and its effects are checked when they are built: %#', ([build, message]) => {
    expect(build).toThrow(message);
  });
});

it('a ws:// rule takes only WebSockets', () => {
  const { match } = m.rule('wss://*.test/feed', m.drop());
  const call = (url, headers) => Boolean(match({ url, headers: new Headers(headers) }));
  const handshake = { 'sec-websocket-key': 'k' };
  expect([
    call('https://a.test/feed', handshake),
    call('https://a.test/feed'),
    call('http://a.test/feed', handshake),
  ]).toEqual([true, false, false]);
});

describe('a codec', () => {
  const binary = fc.uint8Array({ maxLength: 300, size: 'max' });
  const text = fc.stringMatching(/^[a-z{}":é]{1,20}$/).map(encode);
  const size = (n, length) =>
    Array.from({ length: n }, (_, i) => (length >> (8 * (n - 1 - i))) & 255);
  const frame = (first, bytes, mask) => [
    first,
    (mask ? 0x80 : 0) | Math.min(bytes.length, 126),
    ...(bytes.length < 126 ? [] : size(2, bytes.length)),
    ...(mask ? [...mask, ...bytes.map((byte, i) => byte ^ mask[i % 4])] : bytes),
  ];
  /** Each with the payloads that it takes, and some ways to write one. */
  const CODECS = [
    ['gRPC', grpc, binary, (bytes, way) => [way % 2, ...size(4, bytes.length), ...bytes]],
    [
      'NDJSON',
      ndjson,
      text,
      (bytes, way) => [...bytes, ...encode(['\n', '\r\n', '\n\n'][way % 3])],
    ],
    [
      'events',
      eventStream,
      text,
      (bytes, way) => [
        ...encode('id: 1\ndata: '),
        ...bytes,
        ...encode(['\n\n', '\r\n\r\n', '\r\r', '\n\n:c\n\n'][way % 4]),
      ],
    ],
    [
      'WebSocket',
      webSocket,
      binary,
      (bytes, way) => {
        const mask = way % 2 ? [way, 2, 3, 4] : undefined;
        if (way < 4) return frame(0x82, bytes, mask);
        return [
          ...frame(0x02, bytes.slice(0, 3), mask),
          ...frame(0x89, [], mask),
          ...frame(0x80, bytes.slice(3), mask),
        ];
      },
    ],
  ];

  function cut(codec, bytes, steps) {
    const pieces = [];
    for (let at = 0, i = 0; at < bytes.length; i++) {
      const end = at + (steps[i % steps.length] ?? bytes.length);
      pieces.push(...codec.push(bytes.subarray(at, end)));
      at = end;
    }
    return [...pieces, codec.end()];
  }
  const payloads = (pieces) => pieces.flatMap(({ payload }) => (payload ? [[...payload]] : []));
  const steps = fc.array(fc.integer({ min: 1, max: 40 }));

  it.for(CODECS)(
    'for %s finds the same messages in any split, and in what it writes',
    async ([, make, payload, write]) => {
      const property = fc.property(
        fc.array(fc.tuple(payload, fc.nat(7))),
        steps,
        (messages, sizes) => {
          const pieces = cut(
            make(1000),
            Uint8Array.from(messages.flatMap(([bytes, way]) => write(bytes, way))),
            sizes,
          );
          const expected = messages.map(([bytes]) => [...bytes]);
          expect(payloads(pieces)).toEqual(expected);
          const rewritten = concat(
            pieces.map((piece) => piece.frame?.(piece.payload) ?? piece.bytes),
          );
          expect(payloads(cut(make(1000), rewritten, []))).toEqual(expected);
        },
      );
      await fc.assert(property, { seed: 1, numRuns: 150 });
    },
  );

  it.for(CODECS)(
    'for %s passes a message over the limit whole, and finds those around it',
    async ([, make, payload, write]) => {
      const large = fc.integer({ min: 400, max: 900 }).map((n) => encode('x'.repeat(n)));
      const messages = fc.array(fc.tuple(fc.oneof(payload, large), fc.nat(7)));
      const property = fc.property(messages, steps, (all, sizes) => {
        const stream = Uint8Array.from(all.flatMap(([bytes, way]) => write(bytes, way)));
        const pieces = cut(make(399), stream, sizes);
        const sent = all.map(([bytes]) => [...bytes]);
        expect(payloads(pieces)).toEqual(sent.filter(({ length }) => length < 400));
        const passed = concat(pieces.map((piece) => piece.bytes));
        expect(payloads(cut(make(1000), passed, []))).toEqual(sent);
      });
      await fc.assert(property, { seed: 3, numRuns: 100 });
    },
  );

  it.for(CODECS)('for %s loses no byte of any input', async ([, make]) => {
    const noise = fc.array(fc.oneof(fc.constantFrom(0, 0, 1, 10, 13, 0x81, 0x89), fc.nat(255)), {
      maxLength: 200,
      size: 'max',
    });
    const property = fc.property(
      noise,
      steps,
      fc.constantFrom(0, 5, 1000),
      (bytes, sizes, limit) => {
        const pieces = cut(make(limit), Uint8Array.from(bytes), sizes);
        // A control frame overtakes the message that it interrupts.
        expect([...concat(pieces.map((piece) => piece.bytes))].sort()).toEqual(bytes.toSorted());
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
