import http from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen } from '../../../tests/support/listen.ts';
import { loadScenario } from '../src/config.ts';
import { breachIn, checksOf } from '../src/served/checks.ts';
import { Ledger, SLOT } from '../src/served/ledger.ts';

/** One slot of requests to `/a`: how many took each time, and how many failed or are still under way. */
function slice(times, { failed = 0, unanswered = 0 } = {}) {
  const calls = Object.values(times).reduce((sum, count) => sum + count, unanswered);
  return {
    matched: { '/a': { calls, failed, unanswered, times } },
    requests: calls,
    calls: {},
    faults: 0,
    cut: [],
  };
}
const P99 = [{ match: '/a', p99: '1s' }];
const ERRORS = [{ match: '/a', errors: 0.01 }];
const holds = (expected, one, now = SLOT) => checksOf(expected, [[0, one]], now)[0].holds;

describe('an expectation', () => {
  it('judges no percentile on too few requests', () => {
    expect([holds(P99, slice({ 5000: 99 })), holds(P99, slice({ 5000: 100 }))]).toEqual([
      undefined,
      false,
    ]);
  });

  it('is not broken by one unlucky request', () => {
    expect(holds([{ match: '/a', errors: 0 }], slice({ 5: 100 }, { failed: 1 }))).toBe(true);
    expect(holds(P99, slice({ 5: 99, 9000: 1 }))).toBe(true);
  });

  it('stops the faults only for more than bad luck', () => {
    const breach = (failed) => breachIn(ERRORS, [[0, slice({ 5: 200 }, { failed })]], SLOT)?.name;
    expect([holds(ERRORS, slice({ 5: 200 }, { failed: 4 })), breach(4), breach(12)]).toEqual([
      false,
      undefined,
      'errors',
    ]);
  });

  it('sees a late breach behind a long time that went well', () => {
    const slices = [
      [0, slice({ 5: 100_000 })],
      [100, slice({ 5: 30 }, { failed: 30 })],
    ];
    expect(breachIn(ERRORS, slices, 101 * SLOT)).toMatchObject({ requests: 30, value: 1 });
  });

  it('counts an unanswered request as slow, and at last as an error', () => {
    const hung = slice({ 5: 100 }, { unanswered: 10 });
    const at = (now) => [holds(P99, hung, now), holds(ERRORS, hung, now)];
    expect([1000, 2000, 11_000].map(at)).toEqual([
      [true, true],
      [false, true],
      [false, false],
    ]);
  });

  it("has the percentile of all the replicas' requests, whatever their clocks say", () => {
    vi.useFakeTimers({ now: 100 * SLOT });
    onTestFinished(() => vi.useRealTimers());
    const ledger = new Ledger(Infinity);
    ledger.take('busy', { now: 100 * SLOT, slices: { 99: slice({ 10: 980 }) }, endpoints: {} });
    ledger.take('behind', { now: 20 * SLOT, slices: { 19: slice({ 3000: 20 }) }, endpoints: {} });
    const checks = checksOf(
      [{ match: '/a', p50: '1s', p99: '1s' }],
      ledger.between(99 * SLOT),
      Date.now(),
    );
    expect(checks.map(({ value }) => value)).toEqual([10, 3000]);
  });

  it.for([
    ['{ match: /a }', 'say what must hold'],
    ['{ match: /a, p98: 1s }', '"p98" is unknown here'],
    ['{ match: /a, errors: 5 }', 'write 5%'],
    ["{ match: 'http://shop/a', p99: 1s }", 'write the path alone'],
  ])('is refused as %s', async ([text, message]) => {
    await expect(loadScenario(`rules: []\nexpect: [${text}]`)).rejects.toThrow(message);
  });

  it('stops a watched scenario, whose patch goes when it is closed', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { emit } = http.Server.prototype;
    const chaos = await loadScenario('rules: []\nexpect: { match: /a, errors: 1% }', {
      watch: true,
    });
    await using server = await listen(http.createServer((_, res) => res.writeHead(500).end()));
    await expect
      .poll(async () => (await fetch(`${server.url}/a`)) && chaos.enabled, { timeout: 20_000 })
      .toBe(false);
    await chaos.close();
    expect(http.Server.prototype.emit).toBe(emit);
  });
});
