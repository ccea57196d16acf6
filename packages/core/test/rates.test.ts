import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as m from '../src/index.ts';
import { only, request, source, statuses } from './harness.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Fake milliseconds until each of `count` downloads of `size` bytes has ended. */
async function download(chaos, size, count = 1) {
  const start = Date.now();
  const chunk = new Uint8Array(Math.min(size, 65_536));
  const parts = Array.from({ length: Math.ceil(size / chunk.length) }, (_, i) =>
    chunk.subarray(0, size - i * chunk.length),
  );
  const times = Array.from({ length: count }, async () => {
    for await (const _ of (await request(chaos, source(parts))).body);
    return Date.now() - start;
  });
  await vi.runAllTimersAsync();
  return Promise.all(times);
}

/** The first note of each of `count` calls, or `undefined`. */
function notes(effect, count = 20_000, labels = () => ({})) {
  const chaos = m.scenario([m.rule('/a', effect)], { seed: 5, journalSize: count });
  for (let i = 0; i < count; i++) {
    chaos
      .intercept({ method: 'GET', url: 'https://a.test/a', labels: labels(i) })
      .reply?.catch(() => {});
  }
  vi.clearAllTimers();
  return chaos.journal().map((entry) => entry.notes[0]);
}

const mark = (text) => (call) => call.note(text);
const share = (list, wanted) => list.filter((item) => item === wanted).length / list.length;
const delays = (effect) => notes(effect).map((note) => Number.parseInt(note.split(' ')[1], 10));

describe('throttle', () => {
  it.for([1e3, 33_333, 1e6, 50e6])(
    'is within 2%% of %i bytes per second',
    async (bytesPerSecond) => {
      const [ms] = await download(only(m.throttle({ bytesPerSecond })), bytesPerSecond);
      expect(Math.abs(ms - 1000)).toBeLessThanOrEqual(20);
    },
  );

  it('takes four times as long for four calls on a shared pipe, and no longer on their own', async () => {
    expect(
      Math.max(
        ...(await download(only(m.throttle({ bytesPerSecond: 1e4, shared: true })), 1e4, 4)),
      ),
    ).toBe(4000);
    expect(await download(only(m.throttle({ bytesPerSecond: 1e4 })), 1e4, 4)).toEqual([
      1000, 1000, 1000, 1000,
    ]);
  });

  it('lets a burst through at once, and saves up no more than that', async () => {
    const chaos = only(m.throttle({ bytesPerSecond: 1000, burst: 600, shared: true }));
    expect(await download(chaos, 1000)).toEqual([400]);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(await download(chaos, 1000)).toEqual([400]);
  });

  it('the presets have their stated figures', async () => {
    expect([
      await download(only(m.slow3g()), 50_000),
      await download(only(m.fast4g()), 1_012_500),
    ]).toEqual([[3000], [1165]]);
    expect(m.faultKind(await request(only(m.offline())).catch((error) => error))).toBe('dns');
    const chaos = only(m.overloaded());
    const outcomes = Array.from({ length: 2000 }, () =>
      request(chaos).then(({ status }) => status, m.faultKind),
    );
    await vi.runAllTimersAsync();
    expect(share(await Promise.all(outcomes), 503)).toBeCloseTo(0.2, 1.3);
    expect(share(await Promise.all(outcomes), 'reset')).toBeCloseTo(0.04, 1.5);
  });
});

describe('with a fixed seed', () => {
  it.for([0, 0.01, 0.3, 1])('withProbability(%d) fires on that share', (p) => {
    const tolerance = 3 * Math.sqrt((p * (1 - p)) / 20_000);
    expect(Math.abs(share(notes(m.withProbability(p, mark('x'))), 'x') - p)).toBeLessThanOrEqual(
      tolerance,
    );
  });

  it('withProbability by a key sticks to it, in any order, and takes that share of keys', () => {
    const effect = m.withProbability(0.25, mark('x'), { by: (call) => call.labels.user });
    const forwards = notes(effect, 8000, (i) => ({ user: `u${i % 4000}` }));
    const backwards = notes(effect, 4000, (i) => ({ user: `u${3999 - i}` }));
    expect([forwards.slice(0, 4000), forwards.slice(4000)]).toEqual([
      backwards.toReversed(),
      backwards.toReversed(),
    ]);
    expect(share(backwards, 'x')).toBeCloseTo(0.25, 1.4);
  });

  it('jitter is even, with both ends included', () => {
    const drawn = delays(m.jitter(1, 4));
    for (const ms of [1, 2, 3, 4]) expect(share(drawn, ms)).toBeCloseTo(0.25, 1.7);
  });

  it('longTail has its median and its p99', () => {
    const sorted = delays(m.longTail({ median: 100, p99: '2s' })).sort((a, b) => a - b);
    expect(sorted[10_000] / 100).toBeCloseTo(1, 1);
    expect(sorted[19_800] / 2000).toBeCloseTo(1, 0.7);
  });

  it('oneOf is even', () => {
    const picked = notes(m.oneOf(mark('a'), mark('b'), mark('c')));
    for (const name of 'abc') expect(share(picked, name)).toBeCloseTo(1 / 3, 1.7);
  });

  it('bursts has the share and the length that its chances give', () => {
    const line = notes(m.bursts({ enter: 0.05, exit: 0.2 }, mark('x'))).map((note) => note ?? '.');
    const spells = line.join('').match(/x+/g);
    expect(share(line, 'x')).toBeCloseTo(0.05 / (0.05 + 0.2), 1.3);
    expect(spells.join('').length / spells.length).toBeCloseTo(1 / 0.2, 0);
  });
});

it('during counts from the start or the last reset', async () => {
  const chaos = only(m.during({ after: '10s', for: '30s' }, m.status(503)));
  const found = [];
  for (const step of [9999, 1, 29_999, 1, 'reset', 10_000]) {
    if (step === 'reset') chaos.reset();
    else vi.advanceTimersByTime(step);
    found.push(...(await statuses(chaos, 1)));
  }
  expect(found).toEqual([200, 503, 503, 200, 200, 503]);
});

it('rateLimit says when the next token comes, and gives it then', async () => {
  const chaos = only(m.rateLimit({ limit: 3, per: '30s' }));
  expect(await statuses(chaos, 3)).toEqual([200, 200, 200]);
  vi.advanceTimersByTime(2500);
  expect((await request(chaos)).headers.get('retry-after')).toBe('8');
  vi.advanceTimersByTime(7500);
  expect(await statuses(chaos, 2)).toEqual([200, 429]);
});
