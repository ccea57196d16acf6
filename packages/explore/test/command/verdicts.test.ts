import { describe, expect, it } from 'vitest';
import { node, project, verdicts } from '../../../../tests/support/project.ts';
import { expectVerdicts, HEAD, library } from './programs.ts';

describe('the verdict', { timeout: 300_000 }, () => {
  it('is abandoned only if somebody still waits', () =>
    expectVerdicts([
      ['a then', 'truncated', 'read().then(console.log, console.error);', 'abandoned'],
      [
        'a returned promise',
        'truncated',
        'async function main() { await 1; return read(); } main();',
        'abandoned',
      ],
      [
        'a thenable',
        'truncated',
        '(async () => { await { then: (ok, no) => read().then(ok, no) }; })();',
        'abandoned',
      ],
      [
        'a server that stays open',
        'truncated',
        `const server = http.createServer().listen(0, '127.0.0.1'); read().finally(() => server.close());`,
        'abandoned',
      ],
      [
        'a race with a timer',
        'truncated',
        `(async () => {
        const work = (async () => { await read(); })();
        work.catch(() => {});
        await Promise.race([work, sleep(500)]);
      })();`,
        'coped',
      ],
      [
        'a timeout of its own',
        'truncated',
        `new Promise((resolve, reject) => {
        const timer = setTimeout(reject, 60_000);
        read().then(resolve, reject).finally(() => clearTimeout(timer));
      }).catch(() => {});`,
        'coped',
      ],
      [
        'a worker that the failure leaves idle',
        'reset',
        `(async () => {
        let close;
        const closed = new Promise((resolve) => { close = resolve; });
        (async function work() { await closed; })();
        await read();
        close();
      })().catch(() => {});`,
        'coped',
      ],
      [
        'a server that it forgets to close',
        'reset --timeout 8s',
        `const server = http.createServer().listen(0, '127.0.0.1'); read().then(() => server.close(), () => {});`,
        'unfinished',
      ],
      [
        'a heartbeat beside it',
        'truncated',
        'const beat = setInterval(() => {}, 100); read().finally(() => clearInterval(beat));',
        'abandoned',
      ],
      [
        'a deadline in ticks',
        'truncated',
        `new Promise((resolve) => { let left = 3000; const beat = setInterval(() => --left || done(), 100); const done = () => resolve(clearInterval(beat)); read().then(done); });`,
        'coped',
      ],
      [
        'a handler of its own server',
        'truncated',
        `const server = http.createServer(async (req, res) => { await read(); res.end(); });
        server.listen(0, '127.0.0.1', () => http.get('http://127.0.0.1:' + server.address().port, { agent: false }, (res) => server.close(res.resume())));`,
        'abandoned',
      ],
      [
        'a compressed body',
        'truncated',
        `new Promise((resolve, reject) => http.get(url + '.gz', (res) => res.pipe(require('node:zlib').createGunzip()).on('error', reject).on('end', resolve).resume())).then(() => {});`,
        'abandoned',
      ],
      ['an exit code of 13', 'reset', 'read().catch(() => process.exit(13));', 'failed-cleanly'],
    ]));

  it('is crashed only if the error is not left to the user', () =>
    expectVerdicts([
      ['a rejection in main', 'reset', '(async () => { await read(); })();', 'failed-cleanly'],
      [
        'a rethrow',
        'reset',
        `http.get(url, (res) => res.resume()).on('error', (error) => { throw error; });`,
        'failed-cleanly',
      ],
      [
        "a library's async function",
        'reset',
        `require('client')(url);`,
        'failed-cleanly',
        library('module.exports = async (url) => { await fetch(url); };'),
      ],
      [
        "a rethrow in a library's chain",
        'reset',
        `require('client')(url, (error) => { if (error) throw error; });`,
        'failed-cleanly',
        library('module.exports = (url, done) => void fetch(url).then(() => done(), done);'),
      ],
      [
        'a throw in a library',
        '503',
        `require('client')(url);`,
        'crashed',
        library(
          `module.exports = (url) => require('node:http').get(url, (res) => res.on('data', JSON.parse));`,
        ),
      ],
      [
        'a throw of what the network gave',
        'reset',
        `require('client')(url);`,
        'crashed',
        library(
          `module.exports = (url) => require('node:http').get(url, (res) => res.resume()).on('error', (error) => { throw error; });`,
        ),
      ],
      [
        'an exception that comes without faults too',
        '429',
        `process.on('uncaughtException', () => {}); read().then(() => setTimeout(() => new (require('node:events'))().emit('error', new Error('usual'))));`,
        'coped',
      ],
      [
        'a printed error that hides the cause',
        '503',
        `fetch(url).then((reply) => reply.json()).catch((error) => { console.error(error); process.exitCode = 1; });`,
        'unrelated-error',
      ],
    ]));

  it('is endless only if nothing would end the retries', () =>
    expectVerdicts([
      [
        'a query that counts the attempts',
        '503',
        `(async () => { for (let i = 0; !(await fetch(url + (i ? '?attempt=' + i : ''))).ok; i++); })();`,
        'endless',
      ],
      [
        'backoff with no limit',
        '503',
        '(async () => { for (let i = 0; !(await fetch(url)).ok; i++) await sleep(100 * 2 ** i); })();',
        'endless',
      ],
      [
        'a fallback to many calls',
        '503',
        `(async () => { if (!(await fetch(url + '?id=all')).ok) for (let i = 0; i < 150; i++) await fetch(url + '?id=' + i); })();`,
        'coped',
      ],
      [
        'a deadline in ticks',
        '503',
        `(async () => { let left = 300; const beat = setInterval(() => left--, 1000); while (!(await fetch(url)).ok && left > 0) await sleep(200); clearInterval(beat); })();`,
        'coped',
      ],
      [
        '120 attempts',
        '503',
        '(async () => { for (let i = 0; i < 120 && !(await fetch(url)).ok; i++) await sleep(1000); })();',
        'coped',
      ],
      ['no pause', '503', '(async () => { while (!(await fetch(url)).ok); })();', 'endless'],
      [
        'a heartbeat beside it',
        '503',
        `const beat = setInterval(() => {}, 50); (async () => { while (!(await fetch(url)).ok) await sleep(5000); clearInterval(beat); })();`,
        'endless',
      ],
      [
        'a deadline on the clock',
        '503',
        `(async () => { const end = Date.now() + 600_000; while (!(await fetch(url)).ok && Date.now() < end) await sleep(1000); })();`,
        'coped',
      ],
      [
        'a deadline by signal',
        '503',
        `(async () => { const signal = AbortSignal.timeout(600_000); while (!(await fetch(url, { signal })).ok) await sleep(1000); })();`,
        'failed-cleanly',
      ],
      [
        'a quarter of an hour between attempts',
        '503',
        `(async () => { for (let i = 0; i < 5 && !(await fetch(url)).ok; i++) await require('node:timers/promises').setTimeout(900_000); })();`,
        'coped',
      ],
      [
        'six attempts at each of many calls',
        '503',
        `(async () => { for (let item = 0; item < 30; item++) for (let i = 0; i < 6 && !(await fetch(url)).ok; i++); })();`,
        'no-backoff',
      ],
    ]));

  it('is repeated or no-timeout only if nothing guards the call', () => {
    const resend = (init) =>
      `const init = { method: 'POST', ...${init} }; fetch(url, init).catch(() => fetch(url, init));`;
    const id = `require('node:crypto').randomUUID()`;
    return expectVerdicts([
      [
        'a fresh id in a zipped body',
        'lost-response',
        resend(`{ body: require('node:zlib').gzipSync('id=' + ${id}) }`),
        'failed-cleanly',
      ],
      [
        'an id that never changes',
        'lost-response',
        resend(`{ body: 'user=123e4567-e89b-12d3-a456-426614174000' }`),
        'repeated',
      ],
      [
        'a reply that is cut',
        'truncated --max-runs 1',
        `const send = () => fetch(url, { method: 'POST' }).then((reply) => reply.text()); send().catch(send);`,
        'repeated',
      ],
      [
        'a DynamoDB read',
        'lost-response',
        resend(`{ headers: { 'x-amz-target': 'DynamoDB_20120810.GetItem' } }`),
        'failed-cleanly',
      ],
      [
        'a new key each time',
        'lost-response',
        `const send = () => fetch(url, { method: 'POST', headers: { 'idempotency-key': ${id} } }); send().catch(send);`,
        'repeated',
      ],
      [
        "a socket's timeout",
        'stall',
        `http.get(url, { timeout: 90_000 }, (res) => res.resume().on('error', () => {})).on('timeout', function () { this.destroy(); }).on('error', () => {});`,
        'coped',
      ],
      [
        'a timeout for the head alone',
        'stall',
        `const control = new AbortController(); const timer = setTimeout(() => control.abort(), 5000); fetch(url, control).then((reply) => { clearTimeout(timer); return reply.text(); });`,
        'no-timeout',
      ],
    ]);
  });
});

describe('skipped time', { timeout: 120_000 }, () => {
  /** It asks the server at a second path, whose answer takes a while, within a timeout that is far off. */
  const slowly = (req, res) => {
    if (req.url === '/a') return res.end('a');
    if (req.url === '/slow') res.write('half');
    setTimeout(() => res.end(), 700);
  };

  it.for([
    ['fetch', `fetch(slow).then((reply) => reply.text())`],
    [
      'node:http',
      `new Promise((resolve) => http.get(slow, (res) => res.resume().on('end', resolve)))`,
    ],
    [
      'a child process',
      `require('node:util').promisify(require('node:child_process').execFile)('sleep', ['0.7'])`,
    ],
    [
      'a socket that it does not understand',
      `new Promise((resolve) => require('node:net').connect(new URL(slow).port, '127.0.0.1').on('data', function () { resolve(this.destroy()); }).write('GET /late HTTP/1.0\\r\\n\\r\\n'))`,
    ],
  ])('waits for %s', async ([, work]) => {
    const code = `const slow = process.env.API + '/slow';
      read().catch(() => {}).then(() => {
        const timer = setTimeout(() => process.exit(1), 3_600_000);
        return ${work}.then(() => clearTimeout(timer));
      });`;
    const { explore } = await project({ 'app.cjs': HEAD + code }, slowly);
    const { counts } = await explore(['--faults', 'reset', '--match', '/a'], node('app.cjs'));
    expect(counts).toMatchObject({ tried: 1, coped: 1 });
  });

  it('does not wait for a connection that fetch has kept alive', async () => {
    const code = `(async () => {
      await (await fetch(url)).text();
      await sleep(20);
      await fetch(url + '/b');
    })();`;
    const keepingAlive = (req, res) => {
      req.socket.server.keepAliveTimeout = 600_000;
      res.end('a');
    };
    const { explore } = await project({ 'app.cjs': HEAD + code }, keepingAlive);
    expect(
      verdicts(await explore(['--faults', 'hang', '--match', '/a/b'], node('app.cjs'))),
    ).toEqual(['no-timeout /a/b']);
  });

  it('is none with --real-time', async () => {
    const code = `read().catch(async () => {
      const start = require('node:os').uptime();
      await sleep(2500);
      process.exitCode = require('node:os').uptime() - start >= 1.5 ? 0 : 1;
    });`;
    const { explore } = await project({ 'app.cjs': HEAD + code });
    const results = await explore(['--real-time', '--faults', 'reset,hang'], node('app.cjs'));
    expect([results.counts.coped, verdicts(results)]).toEqual([1, ['no-timeout /a']]);
  });
});
