import { crash, hang, latency, status, truncate } from '@mishap/core';
import { chaosFetch, patchFetch } from '@mishap/fetch';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { explore } from '../../src/index.ts';

const stub = async (url) => new Response(url.endsWith('empty') ? '' : 'body');
const getter = (chaos) => (path) =>
  chaosFetch(chaos, { fetch: stub })(`https://a.test${path}`).then((reply) => reply.text());
const tolerant = (chaos) => (path) => getter(chaos)(path).catch(() => undefined);
const reset = { reset: crash() };
const failure = (...args) => explore(...args).then(expect.unreachable, (error) => error);
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

afterEach(() => vi.useRealTimers());

/** What each run injected. */
async function plansOf(test, options) {
  const scenarios = [];
  const result = await explore((chaos) => scenarios.push(chaos) && test(chaos), options);
  const plans = scenarios.map((chaos) =>
    chaos
      .journal()
      .filter(({ injected }) => injected)
      .map(({ path, notes }) => `${notes[0]} ${path}`)
      .sort()
      .join(' + '),
  );
  return { ...result, plans };
}

describe('the search', () => {
  it('tries the default faults in order, and cuts no empty reply', async () => {
    const { plans } = await plansOf(
      async (chaos) => [await tolerant(chaos)('/a'), await tolerant(chaos)('/empty')],
      { depth: 1 },
    );
    expect(plans).toEqual([
      '',
      'reset /a',
      '503 /a',
      'lost-response /a',
      'truncated /a',
      'reset /empty',
      '503 /empty',
      'lost-response /empty',
    ]);
  });

  it('goes breadth first, and runs each combination once', async () => {
    const test = (chaos) => Promise.all(['/a', '/b', '/c'].map(tolerant(chaos)));
    const { plans, runs, complete } = await plansOf(test, { depth: 3 });
    expect([runs, new Set(plans).size, complete]).toEqual([5 ** 3, 5 ** 3, true]);
    const sizes = plans.map((plan) => plan.split('+').length);
    expect(sizes).toEqual(sizes.toSorted());
  });

  it('plans no fault on a call that an earlier fault prevents', async () => {
    const test = (chaos) =>
      getter(chaos)('/a')
        .then(() => getter(chaos)('/b'))
        .catch(() => {});
    expect(await plansOf(test, { faults: reset })).toEqual({
      runs: 3,
      complete: true,
      plans: ['', 'reset /a', 'reset /b'],
    });
  });

  it('finds a pair of concurrent calls whose order varies', async () => {
    let run = 0;
    const test = async (chaos) => {
      // Whichever call has the single fault comes last.
      const results = await Promise.all(
        (run++ === 1 ? ['/b', '/a'] : ['/a', '/b']).map(tolerant(chaos)),
      );
      expect(results).toContain('body');
    };
    expect((await failure(test, { faults: reset })).faults).toHaveLength(2);
  });

  it('fails only the calls that match, with the faults that it is given', async () => {
    const test = (chaos) => Promise.all(['/a', '/b'].map(tolerant(chaos)));
    const { plans } = await plansOf(test, {
      match: 'GET /b',
      faults: { slow: latency(1), gone: status(410) },
    });
    expect(plans).toEqual(['', 'slow /b', 'gone /b']);
  });

  it('undoes the patches of each run', async () => {
    const original = vi.stubGlobal('fetch', stub) && fetch;
    await explore((chaos) => patchFetch(chaos) && fetch('https://a.test/').catch(() => {}));
    expect(fetch).toBe(original);
  });
});

describe('the report', () => {
  it('has the faults, the cause, the runs and the token', async () => {
    const cause = new Error('no second chance');
    const test = async (chaos) =>
      (await tolerant(chaos)('/é')) ?? (await tolerant(chaos)('/é')) ?? Promise.reject(cause);
    const error = await failure(test, { faults: reset });
    expect(error).toMatchObject({ name: 'ExploreError', cause, runs: 3 });
    expect(
      error.message
        .replace(/from .*explore.test.ts:\d+:\d+/g, 'from here')
        .replace(error.replay, 'TOKEN'),
    ).toBe(
      [
        'The test failed under 2 faults (found in 3 runs):',
        '',
        '  1. reset on GET a.test/%C3%A9',
        '     called from here',
        '  2. reset on GET a.test/%C3%A9 (call 2)',
        '     called from here',
        '',
        '  Error: no second chance',
        '',
        "To run this case alone, pass { replay: 'TOKEN' }",
      ].join('\n'),
    );
  });

  it('says that a test fails with no faults, or makes no call', async () => {
    expect(await failure(() => Promise.reject('broken'))).toMatchObject({
      message: expect.stringContaining('failed with no faults'),
      cause: 'broken',
      faults: [],
    });
    expect((await failure(() => {})).message).toContain('made no call through the scenario');
  });

  it('names the faults of a run that never settles, under fake timers too', async () => {
    vi.useFakeTimers();
    const error = await failure((chaos) => getter(chaos)('/a').catch(() => new Promise(() => {})), {
      timeout: 500,
    });
    expect(error.message).toMatch(
      /did not settle within 500 ms under 1 fault.*reset on GET a.test\/a/s,
    );
  });

  it('is incomplete at maxRuns, and complete if that was just enough', async () => {
    const said = warnings();
    const test = (chaos) => tolerant(chaos)('/a');
    expect(await explore(test, { maxRuns: 5 })).toEqual({ runs: 5, complete: true });
    expect(await explore(test, { maxRuns: 3 })).toEqual({ runs: 3, complete: false });
    expect(said).toEqual([
      [expect.stringContaining('stopped at maxRuns (3) with at least 2 cases untried')],
    ]);
  });

  it('is incomplete when a planned fault never fires', async () => {
    const said = warnings();
    let id = 0;
    expect(await explore((chaos) => tolerant(chaos)(`/orders/${id++}`), { faults: reset })).toEqual(
      { runs: 2, complete: false },
    );
    expect(said).toEqual([
      [expect.stringContaining('never fired, the first being reset on GET a.test/orders/0')],
    ]);
  });

  it('does not call a cut swallowed if the body was never read', async () => {
    const test = async (chaos) =>
      expect((await chaosFetch(chaos, { fetch: stub })('https://a.test/')).ok).toBe(true);
    expect(await explore(test, { mustFail: true })).toEqual({ runs: 5, complete: true });
  });

  it('nor a cut that misses, nor one in a redirect', async () => {
    const options = { mustFail: true, faults: { late: truncate(100) } };
    expect(await explore((chaos) => getter(chaos)('/a'), options)).toEqual({
      runs: 2,
      complete: true,
    });
    const moved = async () => new Response('Moved', { status: 302 });
    const { plans } = await plansOf((chaos) =>
      chaosFetch(chaos, { fetch: moved })('/a').catch(() => {}),
    );
    expect(plans).not.toContain('truncated /a');
  });

  it('refuses a fault that was not called, and a test that replaces the rules', async () => {
    for (const fault of [crash, hang]) {
      expect(
        (await failure((chaos) => tolerant(chaos)('/a'), { faults: { fault } })).message,
      ).toContain('forgot to call it');
    }
    expect((await failure((chaos) => chaos.setRules([]))).message).toContain(
      "replaced the scenario's rules",
    );
  });

  it('leaves no timer of a run that timed out', async () => {
    vi.useFakeTimers();
    await failure((chaos) => getter(chaos)('/a'), { faults: { hang: hang() }, timeout: 300 });
    expect(vi.getTimerCount()).toBe(0);
  });

  it('shows progress on a terminal once it has taken a while', async () => {
    vi.resetModules();
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
    const write = vi.fn();
    vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY: true, write });
    const fresh = await import('../../src/index.ts');
    await fresh.explore((chaos) => vi.advanceTimersByTime(100) && tolerant(chaos)('/a'));
    expect(write.mock.calls.flat()).toEqual([
      expect.stringMatching(/ 2\/4 faults, about 1 s left$/),
      '\r\x1b[2K',
    ]);
  });
});

describe('a replay token', () => {
  const fragile = (chaos) => getter(chaos)('/a');

  it('passes once the bug is mended', async () => {
    const { replay } = await failure(fragile);
    expect(await explore((chaos) => tolerant(chaos)('/a'), { replay })).toEqual({
      runs: 1,
      complete: true,
    });
  });

  it('gets a clear error if it is damaged, too new, outdated or for other faults', async () => {
    const { replay } = await failure(fragile);
    const message = async (test, options) => (await failure(test, options)).message;
    expect(await message(fragile, { replay: replay.slice(0, -3) })).toContain(
      'is not a whole replay token',
    );
    expect(await message(fragile, { replay: '' })).toContain('is not a whole replay token');
    expect(await message(fragile, { replay: replay.replace('1.', '2.') })).toContain(
      'has version 2',
    );
    expect(await message((chaos) => getter(chaos)('/b'), { replay })).toContain('outdated');
    expect(await message(fragile, { replay, faults: { slow: latency(1) } })).toContain(
      'needs the fault "reset"',
    );
  });
});
