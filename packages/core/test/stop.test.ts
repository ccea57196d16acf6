import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as m from '../src/index.ts';
import { endless, only, request, source } from './harness.ts';

const text = async (reply) => (await reply).text();

describe('switching a scenario off', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  async function stopDuring(effects, init) {
    const chaos = only(...effects);
    const outcome = text(request(chaos, init)).catch(m.faultKind);
    await vi.advanceTimersByTimeAsync(10);
    expect(vi.getTimerCount()).toBe(1);
    chaos.enabled = false;
    // A call that has been stopped stays so.
    chaos.enabled = true;
    const result = await outcome;
    expect(vi.getTimerCount()).toBe(0);
    return result;
  }

  it.for([
    ['latency', [m.latency('1h')]],
    ['a wait beyond what one timer holds', [m.latency('1000h')]],
    ['latency, and the faults after it', [m.latency('1h'), m.latency('1h'), m.status(503)]],
    ['a chain', [m.chain(m.jitter('1h', '2h'), m.crash())]],
    ['a wait after the reply', [m.afterResponse(m.chain(m.latency('1h'), m.crash()))]],
    ['a fault that waits for the reply', [m.afterResponse(m.crash()), m.latency('1h')]],
    [
      'a body effect that has yet to begin',
      [m.truncate(1), m.corrupt({ rate: 1 }), m.latency('1h')],
    ],
    ['a stall with an end', [m.stall(1, '1h')]],
    ['throttle', [m.throttle({ bytesPerSecond: 0.001, shared: true })]],
    ['a cut that waits behind a throttle', [m.throttle({ bytesPerSecond: 0.001 }), m.truncate(3)]],
    ['a stall that waits behind a throttle', [m.throttle({ bytesPerSecond: 0.001 }), m.stall(3)]],
    ['slice', [m.slice({ bytes: 1, delay: '1h' })]],
    ['a preset', [m.slow3g()]],
  ])('ends %s, and the call goes on unharmed', async ([, effects]) => {
    expect(await stopDuring(effects, { server: () => new Response('whole') })).toBe('whole');
  });

  it.for([m.hang(), m.stall(1)])('resets what hangs (%#)', async (effect) => {
    expect(await stopDuring([effect])).toBe('reset');
  });

  it('lets the rest of a stream pass as it is', async () => {
    const chaos = only(m.truncate(5), m.corrupt({ rate: 1 }));
    const reader = (await request(chaos, source(endless('abcd')))).body.getReader();
    const next = async () => new TextDecoder().decode((await reader.read()).value);
    expect(await next()).not.toBe('abcd');
    chaos.enabled = false;
    expect([await next(), await next()]).toEqual(['abcd', 'abcd']);
  });

  it('leaves no debt in a shared pipe', async () => {
    const chaos = only(m.throttle({ bytesPerSecond: 1, shared: true }));
    const held = Array.from({ length: 100 }, () => text(request(chaos)));
    await vi.advanceTimersByTimeAsync(10);
    chaos.enabled = false;
    await Promise.all(held);
    chaos.enabled = true;
    const next = text(request(chaos));
    await vi.advanceTimersByTimeAsync(2000);
    expect([await next, vi.getTimerCount()]).toEqual(['ok', 0]);
  });
});

it.for([
  ['slice', m.slice({ bytes: 1 })],
  ['throttle', m.throttle({ bytesPerSecond: 1, burst: 1e9 })],
  ['corrupt', m.corrupt({ rate: 1 })],
])('%s with nothing to wait for lets the event loop turn', async ([, effect]) => {
  const reply = await request(only(effect), {
    server: () => new Response(new Uint8Array(2 ** 20)),
  });
  let turned = false;
  setImmediate(() => {
    turned = true;
  });
  for await (const _ of reply.body) if (turned) break;
  expect(turned).toBe(true);
});

it('loops that retry an instant fault side by side let the event loop turn', async () => {
  const chaos = only(m.status(503));
  setImmediate(() => {
    chaos.enabled = false;
  });
  async function retry() {
    while (chaos.enabled && chaos.stats()[0].matched < 5000) await request(chaos);
  }
  await Promise.all(Array.from({ length: 8 }, retry));
  expect(chaos.enabled).toBe(false);
});

it('duplicate has a limit', () => {
  expect(() => m.duplicate(1001)).toThrow('duplicate(): n must be at most 1,000, but got 1001');
});
