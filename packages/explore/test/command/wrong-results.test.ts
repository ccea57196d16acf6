import { describe, expect, it } from 'vitest';
import { node, project, verdicts } from '../../../../tests/support/project.ts';
import { expectVerdicts, HEAD, library } from './programs.ts';

/** It takes a cut body for a whole one. */
const LOSSY = `(url) => new Promise((resolve, reject) => require('node:http').get(url, (res) => {
  let body = '';
  res.on('data', (chunk) => { body += chunk; }).on('close', () => resolve(body));
}).on('error', reject))`;

/** It tries again after a cut, and `keep` says what it keeps of the first attempt. */
const resuming = (keep) =>
  library(`module.exports = async (url) => {
    let body = '';
    for (let attempt = 0; attempt < 2; attempt++) {
      body = ${keep};
      try {
        for await (const chunk of (await fetch(url)).body) body += Buffer.from(chunk);
        return body;
      } catch (error) { if (attempt) throw error; }
    }
  };`);

const PRINT = `require('client')(url).then((body) => console.log(new Date(), 'got', body, 'as', process.pid), () => process.exit(1));`;

/** Three attempts. `pause` comes between them, and `init` gives each its options. */
const retrying = (pause, init = '({})') => `(async () => {
  for (let attempt = 0; attempt < 3; attempt++) {
    const reply = await fetch(url, ${init});
    await reply.text();
    if (reply.ok) return;
    ${pause};
  }
  process.exitCode = 1;
})();`;
const POLITE = `await sleep(1000 * (reply.headers.get('retry-after') ?? 1))`;
const put = (body) => retrying(POLITE, `{ method: 'PUT', duplex: 'half', body: ${body} }`);

const THREE_TIMES = `(async () => {
  for (let i = 0; i < 3; i++) {
    try {
      await config(); // here
    } catch {}
  }
})();`;

describe('the verdict', { timeout: 300_000 }, () => {
  it('is changed-result for a wrong result that the program takes for right', () =>
    expectVerdicts([
      ['half a body', 'truncated', PRINT, 'changed-result', library(`module.exports = ${LOSSY};`)],
      [
        'half, and then all of it',
        'truncated --max-runs 1',
        PRINT,
        'changed-result',
        resuming('body'),
      ],
      ['its twin', 'truncated --max-runs 1', PRINT, 'coped', resuming(`''`)],
      [
        'an error page as data',
        '503',
        'fetch(url).then((reply) => reply.text()).then((text) => console.log(text));',
        'changed-result',
      ],
      [
        'a listener that is never called',
        'truncated',
        `http.get(url, (res) => res.resume()
        .on('end', () => console.log('done'))); // here`,
        'changed-result',
      ],
    ]));

  it('is no warning for a program that knows of the failure', () =>
    expectVerdicts([
      [
        'a fallback',
        'reset',
        `fetch(url).then((reply) => reply.text()).catch(() => 'guest').then((name) => console.log(name));`,
        'degraded',
      ],
      [
        'a fallback by status',
        '503',
        `fetch(url).then((reply) => console.log(reply.ok ? 'Ada' : 'guest'));`,
        'degraded',
      ],
      [
        'a part left out',
        '503',
        `fetch(url).then((reply) => { if (reply.ok) { console.log('and more'); } console.log('page'); });`,
        'degraded',
      ],
      [
        'those that settled',
        'reset',
        `Promise.allSettled([fetch(url)]).then((all) => console.log(all.filter((one) => one.value).length));`,
        'degraded',
      ],
      [
        'a callback that gets the error',
        'reset',
        `require('client')(url, (error, body) => console.log(error ? 'none' : body));`,
        'degraded',
        library(
          `module.exports = (url, done) => void fetch(url).then((reply) => reply.text()).then((body) => done(null, body), done);`,
        ),
      ],
      [
        'a printed error',
        'reset',
        `http.get(url, (res) => res.pipe(process.stdout)).on('error', console.error);`,
        'degraded',
      ],
      [
        'a retry log',
        'reset --max-runs 1',
        `const start = Date.now(); let attempts = 1;
        fetch(url).catch(async (error) => { console.log('trying again after', error); attempts++; await sleep(5000); return fetch(url); })
          .then((reply) => reply.text()).then((body) => console.log(body + ' in ' + (Date.now() - start) + ' ms\\n' + attempts + ' attempts'));`,
        'coped',
      ],
    ]));

  it('is abandoned for a callback that is owed a call', () => {
    const code = `require('client')(url, (error) => { // here
      process.exitCode = error ? 1 : 0;
    });`;
    const client = (more) =>
      library(
        `module.exports = (url, done) => require('node:http').get(url, (res) => res.resume().on('end', done)${more}).on('error', done);`,
      );
    return expectVerdicts([
      ['a cut reply', 'truncated', code, 'abandoned', client('')],
      [
        'its twin',
        'truncated',
        code.replace('// here', ''),
        'failed-cleanly',
        client(`.on('error', done)`),
      ],
    ]);
  });

  it("is abandoned for a promise that waits in a client's offline queue", () => {
    const client = (onError) =>
      library(`module.exports = (url) => {
      const queue = [];
      require('node:http').get(url, (res) => res.resume().on('end', () => queue.forEach(([resolve]) => resolve())))
        .on('error', ${onError});
      return { get: () => new Promise((...settlers) => queue.push(settlers)) };
    };`);
    const code = (wait) => `const client = require('client')(url);
      async function main() {
        ${wait}
      }
      main().catch(() => {});`;
    return expectVerdicts([
      [
        'a queue that is dropped',
        'reset',
        code('await client.get(); // here'),
        'abandoned',
        client('() => {}'),
      ],
      [
        'its twin',
        'reset',
        code('await client.get();'),
        'coped',
        client('(error) => queue.forEach(([, reject]) => reject(error))'),
      ],
      [
        'a race with a timer',
        'reset',
        code('await Promise.race([client.get(), sleep(200)]);'),
        'coped',
        client('() => {}'),
      ],
    ]);
  });

  it('is changed-retry only if the retry sends other data', () =>
    expectVerdicts([
      [
        'encoded twice',
        '503 --max-runs 1',
        `let data = { a: 1 }; ${put('data = JSON.stringify(data)')}`,
        'changed-retry',
      ],
      [
        'a stream that is used up',
        '503 --max-runs 1',
        `const left = ['some', 'data'];
        ${put('(async function* () { while (left.length) yield Buffer.from(left.pop()); })()')}`,
        'changed-retry',
      ],
      [
        'a request that is used up',
        'reset',
        `const request = new Request(url, { method: 'PUT', body: 'a' }); fetch(request).catch(() => fetch(request)).catch(() => { process.exitCode = 1; });`,
        'unrelated-error',
      ],
      [
        'a timestamp',
        '503 --max-runs 1',
        put('JSON.stringify({ at: new Date(), ms: Date.now(), attempt, id: crypto.randomUUID() })'),
        'coped',
      ],
      [
        'a form',
        '503 --max-runs 1',
        put(`(() => { const form = new FormData(); form.set('a', 'b'); return form; })()`),
        'coped',
      ],
      [
        'a batch that has grown',
        '503 --max-runs 1',
        `const events = []; ${put(`(events.push({ kind: 'click' }), JSON.stringify({ events }))`)}`,
        'coped',
      ],
    ]));

  it('is ignored-retry-after or no-backoff only for a retry that does not wait', () =>
    expectVerdicts([
      ['a short pause', '429 --max-runs 1', retrying('await sleep(100)'), 'ignored-retry-after'],
      ['the pause that was asked for', '429', retrying(POLITE), 'failed-cleanly'],
      [
        'the next look-up',
        '429',
        `(async () => { for (const _ of [1, 2]) await fetch(url); })();`,
        'coped',
      ],
      [
        'the next try of a cache',
        '429',
        `let cached; (async () => { for (const _ of [1, 2, 3]) { const reply = await (cached ?? fetch(url)); if (reply.ok) cached = reply; } })();`,
        'coped',
      ],
      ['no pause', '503', retrying(''), 'no-backoff'],
      ['backoff', '503', retrying('await sleep(100 * 2 ** attempt)'), 'failed-cleanly'],
    ]));

  it('is leaked only for what outlives the work', () =>
    expectVerdicts([
      [
        'a timeout that is not cleared',
        'reset',
        `const timer = setTimeout(() => {}, 60_000); // here
        read().then(() => clearTimeout(timer), () => {});`,
        'leaked',
      ],
      [
        'its twin',
        'reset',
        `const timer = setTimeout(() => {}, 60_000); read().catch(() => {}).finally(() => clearTimeout(timer));`,
        'coped',
      ],
      [
        'an interval',
        'reset',
        `const beat = setInterval(() => {}, 1000); // here
        read().then(() => clearInterval(beat), () => {});`,
        'leaked',
      ],
      [
        'a connection',
        'reset',
        `const socket = require('node:net').connect(new URL(url).port, '127.0.0.1'); // here
        read().then(() => socket.destroy(), () => {});`,
        'leaked',
      ],
      [
        'a timeout that leaves the call open',
        'hang',
        `(async () => { await Promise.race([read(), new Promise((_, reject) => setTimeout(reject, 5000).unref())]); })().catch(() => {});`,
        'leaked',
      ],
      [
        'a background flush',
        'reset --max-runs 1',
        `read().catch(() => { setTimeout(() => http.get(url, (res) => res.resume()), 30_000); });`,
        'coped',
      ],
      [
        'a pause before it gives up',
        'reset',
        `read().catch(async () => { await sleep(30_000); });`,
        'coped',
      ],
      [
        'a timer that lets the process go',
        'reset',
        `const timer = setTimeout(() => {}, 60_000).unref(); read().then(() => clearTimeout(timer), () => {});`,
        'coped',
      ],
    ]));

  it('is not-recovered only for a failure that time does not end', () => {
    const sound = THREE_TIMES.replace('// here', '');
    return expectVerdicts([
      [
        'a cached promise',
        'reset',
        `let cached; const config = () => (cached ??= read()); ${THREE_TIMES}`,
        'not-recovered',
      ],
      [
        'its twin',
        'reset --max-runs 1',
        `let cached;
        const config = () => (cached ??= read().catch((error) => { cached = undefined; throw error; })); ${sound}`,
        'coped',
      ],
      [
        'a cached failure in a new error',
        'reset',
        `let cached; const config = () => (cached ??= read()).catch(() => { throw new Error('no config'); }); ${THREE_TIMES}`,
        'not-recovered',
      ],
      [
        'a circuit breaker on the clock',
        'reset',
        `let last, until = 0;
        async function config() {
          if (Date.now() < until) throw last;
          await read().catch((error) => { until = Date.now() + 60_000; throw (last = error); });
        } ${sound}`,
        'coped',
      ],
      [
        'a circuit breaker on a timer',
        'reset',
        `let last;
        async function config() {
          if (last) throw last;
          await read().catch((error) => { setTimeout(() => { last = undefined; }, 60_000).unref(); throw (last = error); });
        } ${sound}`,
        'coped',
      ],
      [
        'an error that has nothing to do with it',
        'reset',
        `const config = async () => { throw new Error('no such key'); }; read().catch(() => {}).then(() => { ${sound} });`,
        'coped',
      ],
      [
        'one signal for all',
        'reset',
        `const control = new AbortController();
        const config = () => fetch(url, control).catch((error) => { control.abort(error); throw error; }); ${sound}`,
        'coped',
      ],
      [
        'one promise, awaited twice',
        'reset',
        `(async () => {
          const work = read();
          await Promise.allSettled([work]);
          await work;
        })().catch(() => {});`,
        'coped',
      ],
    ]);
  });
});

describe('a call that only a fault brings about', { timeout: 120_000 }, () => {
  const FALLBACK = `${HEAD}
    fetch(url).then((reply) => reply.text()).catch(() => new Promise((resolve) => fetch(process.env.API + '/backup').then(resolve, () => {}))).then(() => {});`;

  it('is failed too, and the pair replays', async () => {
    const { explore } = await project({ 'app.cjs': FALLBACK });
    const results = await explore(['--faults', 'reset'], node('app.cjs'));
    expect(verdicts(results), results.stdout).toEqual(['abandoned /backup']);
    expect(results.stdout).toMatch(/after +reset on GET 127\.0\.0\.1\/a/);
    const again = await explore(['--replay', results.findings[0].replay], node('app.cjs'));
    expect([again.code, verdicts(again)]).toEqual([1, ['abandoned /backup']]);
    const shallow = await explore(['--faults', 'reset', '--depth', '1'], node('app.cjs'));
    expect([shallow.code, shallow.counts.tried]).toEqual([0, 1]);
  });

  it('is not the only second call with --depth 2', async () => {
    const { explore } = await project({
      'app.cjs': `${HEAD} (async () => {
        const first = await fetch(url).catch(() => {});
        const second = await fetch(url + '/b').catch(() => {});
        if (!first && !second) await new Promise(() => {});
      })();`,
    });
    expect(verdicts(await explore(['--faults', 'reset'], node('app.cjs')))).toEqual([]);
    expect(verdicts(await explore(['--faults', 'reset', '--depth', '2'], node('app.cjs')))).toEqual(
      ['abandoned /a/b'],
    );
  });
});

it('shows what was printed in the terminal, and keeps it out of the file', {
  timeout: 60_000,
}, async () => {
  const { explore, read } = await project(
    { 'app.cjs': `(${LOSSY})(process.env.API).then((body) => console.log(body));` },
    (_, res) => res.end('hunter and gatherer'),
  );
  const { stdout } = await explore(['--faults', 'truncated'], node('app.cjs'));
  expect(stdout).toContain('It printed "hunter an" in place of "hunter and gatherer".');
  expect(read('results.json')).toContain('changed-result');
  expect(read('results.json')).not.toContain('hunter');
});

it("finds a callback that a test's code never calls", { timeout: 60_000 }, async () => {
  const { explore } = await project({
    'client.cjs': `exports.get = (url, done) => require('node:http').get(url, (res) => res.resume().on('end', done)).on('error', done);`,
    'client.test.cjs': `require('node:test').it('gets', (_, done) => {
      require('./client.cjs').get(process.env.API + '/a', done);
    });`,
  });
  expect(verdicts(await explore(['--faults', 'truncated,reset'], node('--test')))).toEqual([
    'abandoned /a',
  ]);
});
