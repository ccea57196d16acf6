import { setTimeout as sleep } from 'node:timers/promises';
import { chaosFetch } from '@mishap/fetch';
import { describe, expect, it } from 'vitest';
import { explore } from '../../src/index.ts';

const fetchOf = (chaos) => {
  const fetch = chaosFetch(chaos, { fetch: async () => new Response('body') });
  return (path, init) => fetch(`https://a.test${path}`, init);
};
const failure = (...args) => explore(...args).then(expect.unreachable, (error) => error);
const named = ({ faults }) => faults.map(({ fault, path }) => `${fault} ${path}`).join(' + ');

describe('all', () => {
  it('reports every smallest set in one go, and none that holds another', async () => {
    async function test(chaos) {
      const get = (path) => fetchOf(chaos)(path).then(Boolean, () => false);
      const [a, b, c] = await Promise.all(['/a', '/b', '/c'].map(get));
      if (!a) throw new Error('no a');
      if (!b && !c) throw new Error('no mirror');
    }
    const error = await failure(test, { all: true, faults: ['reset'] });
    expect(error.failures.map(named)).toEqual(['reset /a', 'reset /b + reset /c']);
    expect(error).toMatchObject({
      runs: 5,
      cause: { message: 'no a' },
      replay: error.failures[0].replay,
    });
    expect(error.message).toMatch(/^explore found 2 failures in 5 runs.*no a.*no mirror/s);
    expect((await failure(test, { replay: error.failures[1].replay })).cause.message).toBe(
      'no mirror',
    );
  });
});

describe('recheck', () => {
  it('names leaked state, which is otherwise blamed on a fault', async () => {
    const leaky = () => {
      let users = 0;
      return async (chaos) => {
        await fetchOf(chaos)('/a').catch(() => {});
        if (++users > 1) throw new Error('the user exists');
      };
    };
    expect(named(await failure(leaky(), { recheck: false }))).toBe('reset /a');
    expect(await failure(leaky())).toMatchObject({
      faults: [],
      message: expect.stringMatching(/keeps state between runs.*the user exists/s),
    });
  });

  it('leaves the report on a real bug as it is', async () => {
    const test = (chaos) => fetchOf(chaos)('/a');
    const [plain, checked] = [await failure(test, { recheck: false }), await failure(test)];
    expect([checked.message, checked.runs]).toEqual([plain.message, plain.runs]);
  });
});

describe('named faults', () => {
  it('include 429 and hang, whose tokens replay with no options', async () => {
    const test = async (chaos) => {
      const reply = await fetchOf(chaos)('/a', { signal: AbortSignal.timeout(20) });
      if (!reply.ok) throw new Error(`${reply.status} for ${reply.headers.get('retry-after')} s`);
    };
    const { failures } = await failure(test, { faults: ['429', 'hang'], all: true });
    expect(
      failures.map(({ cause }) => (cause.name === 'Error' ? cause.message : cause.name)),
    ).toEqual(['429 for 1 s', 'TimeoutError']);
    expect(named(await failure(test, { replay: failures[1].replay }))).toBe('hang /a');
  });

  it('are checked', async () => {
    expect((await failure(() => {}, { faults: ['slow'] })).message).toMatch(
      /one of truncated, 503.*"slow"/,
    );
    expect((await failure(() => {}, { all: 'yes' })).message).toContain(
      'all must be one of true, false',
    );
  });
});

describe('skipBackoff', () => {
  const HOUR = 3_600_000;

  it('skips waits of every kind in their order, with the clocks in step, and puts the clocks back', async () => {
    const { Date: RealDate } = globalThis;
    const { now } = Date;
    const order = [];
    let hours;
    await explore(
      async (chaos) => {
        if (await fetchOf(chaos)('/a').catch(() => false)) return;
        const read = () => [
          Date.now(),
          Date.parse(new Date().toISOString()),
          performance.now(),
          Number(process.hrtime.bigint()) / 1e6,
          process.hrtime()[0] * 1000,
          process.uptime() * 1000,
        ];
        const before = read();
        const refreshed = setTimeout(() => order.push('refreshed'), 2 * HOUR);
        AbortSignal.timeout(2.5 * HOUR).onabort = () => order.push('signal');
        const beat = setInterval(() => order.push('beat'), 1.75 * HOUR);
        clearTimeout(setTimeout(() => order.push('cleared'), HOUR));
        await sleep(HOUR);
        refreshed.refresh();
        await new Promise((resolve) => setTimeout(resolve, 3 * HOUR));
        clearInterval(beat);
        hours = read().map((time, i) => Math.round((time - before[i]) / HOUR));
      },
      { faults: ['reset'], skipBackoff: true },
    );
    expect(order).toEqual(['beat', 'signal', 'refreshed', 'beat']);
    expect(hours).toEqual([4, 4, 4, 4, 4, 4]);
    expect([Date, Date.now, new Date().constructor]).toEqual([RealDate, now, RealDate]);
  });

  it('lets a long timeout end a hang', async () => {
    const test = (chaos) => fetchOf(chaos)('/a', { signal: AbortSignal.timeout(HOUR) });
    const { cause } = await failure(test, { faults: ['hang'], skipBackoff: true });
    expect(cause.name).toBe('TimeoutError');
  });
});

describe('operations', () => {
  const post = (chaos, name) =>
    fetchOf(chaos)('/', {
      method: 'POST',
      headers: { 'x-amz-target': `Db.${name}`, action: name.toLowerCase() },
    });

  /** The calls come in another order in each run, and only one of them is not guarded. */
  function shuffled() {
    let run = 0;
    return (chaos) => {
      const calls = [() => post(chaos, 'GetItem').catch(() => {}), () => post(chaos, 'PutItem')];
      return Promise.all((run++ % 2 ? calls.reverse() : calls).map((call) => call()));
    };
  }

  it('name a call whatever its place, in the report and in the token', async () => {
    const test = shuffled();
    const error = await failure(test, { operations: true, faults: ['reset'] });
    expect(error.faults).toMatchObject([{ operation: 'PutItem', occurrence: 1 }]);
    expect(error.message).toContain('reset on POST a.test/ (PutItem)');
    for (const _ of [1, 2])
      expect((await failure(test, { replay: error.replay })).faults).toEqual(error.faults);
  });

  it("can be the user's, whose mistake is not taken for a fault", async () => {
    const operations = (call) => call.headers.get('action');
    expect((await failure(shuffled(), { operations })).faults[0].operation).toBe('putitem');
    expect((await failure(shuffled(), { operations: () => 1 })).message).toContain('must be text');
  });

  it('are not in a report that did not ask for them', async () => {
    expect((await failure((chaos) => post(chaos, 'PutItem'))).faults).toEqual([
      { method: 'POST', host: 'a.test', path: '/', occurrence: 1, fault: 'reset' },
    ]);
  });
});
