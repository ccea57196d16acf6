import { connect } from 'node:net';
import { describe, expect, it } from 'vitest';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { eventually } from '../../../../tests/support/processes.ts';
import { node, project } from '../../../../tests/support/project.ts';
import { freePort } from '../../../../tests/support/redis.ts';
import { suite } from '../../../../tests/support/suites.ts';

const HEAD = `const http = require('node:http'), url = process.env.API + '/stock';
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const get = async () => {
    const reply = await fetch(url, { signal: AbortSignal.timeout(5000) });
    if (!reply.ok) throw new Error('it answered ' + reply.status);
    return reply.json();
  };
  const answering = (work) => (req, res) => work(req).then((body) => res.end(JSON.stringify(body)), () => res.writeHead(502).end());
  const serve = (work, server = http.createServer()) => server.on('request', answering(work)).listen(process.env.PORT, '127.0.0.1');`;
const SERVE = ['--serve', `"${process.execPath}" app.cjs`];
const stock = (_, res) => res.end('{"items":[{"id":1}]}');

async function service(code, files) {
  const made = await project({ 'app.cjs': HEAD + code, ...files }, stock);
  const env = { PORT: await freePort() };
  const traffic = (more = [], scheme = 'http') => [
    'curl',
    '-fsSk',
    ...more,
    `${scheme}://127.0.0.1:${env.PORT}/shop/42`,
  ];
  const explore = (flags, command = traffic()) => made.explore([...SERVE, ...flags], command, env);
  return { ...made, env, traffic, explore };
}

const verdictsOf = ({ findings, warnings, stderr }) =>
  findings ? [...findings, ...warnings].map(({ verdict }) => verdict) : stderr;

/** The worst that the map's last row shows. */
const worstOf = ({ map }) =>
  Object.values({ ...map?.endpoints.at(-1).cells[0].impacts[0], faults: '' })
    .join(' ')
    .trim();

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy())).on('error', () =>
      resolve(false),
    );
  });

const SWALLOWING = `serve(() => new Promise((resolve) => { // here
  get().catch(get).then(resolve, () => {});
}));`;

describe('a request into a service', { timeout: 120_000 }, () => {
  it.for([
    ['fails and recovers', '503', 'serve(get);', [], 'fails 502'],
    [
      'is saved by a retry',
      'reset',
      'serve(() => get().catch(() => sleep(100)).then(() => ({ ok: true })));',
      [],
      'unaffected',
    ],
    [
      'gets an empty list',
      '503',
      'serve(() => get().catch(() => ({ items: [] })));',
      ['changed-result'],
      'degraded',
    ],
    [
      'waits for a call that hangs',
      'hang',
      'serve(() => fetch(url).then((reply) => reply.json()));',
      ['no-timeout'],
      'hangs',
    ],
    ['has a timeout for that', 'hang', 'serve(get);', [], 'fails 502'],
    ['is dropped once the fault lasts', 'reset', SWALLOWING, ['unanswered'], 'hangs'],
    [
      'is dropped behind a cache that a retry has filled',
      'reset',
      `let cached; serve(() => new Promise((resolve) => cached ? resolve(cached) : get().catch(get).then((body) => resolve(cached = body), () => {})));`,
      ['unanswered'],
      'hangs',
    ],
    [
      'retries without end',
      '503',
      `serve(async () => { for (;;) try { return await get(); } catch { await sleep(1000); } });`,
      ['endless'],
      'hangs',
    ],
    [
      'ends the process',
      'reset',
      `http.createServer(async (req, res) => res.end(JSON.stringify(await get()))).listen(process.env.PORT, '127.0.0.1');`,
      ['crashed'],
      'dies',
    ],
    [
      'ends it after its reply',
      'reset',
      `serve(async () => { setTimeout(get, 10); return {}; });`,
      ['crashed'],
      'dies',
    ],
    [
      'ends it when a call that nobody waits for times out',
      'hang',
      'serve(async () => { get(); return {}; });',
      ['crashed'],
      'dies',
    ],
    [
      'gets a cached failure',
      'reset',
      'let cached; serve(() => (cached ??= get()));',
      ['not-recovered'],
      'stays down',
    ],
    [
      'meets a circuit breaker that is open for a minute',
      '503',
      `let isOpen = false;
      serve(async () => {
        if (isOpen) throw new Error('open');
        return get().catch((error) => { isOpen = true; setTimeout(() => { isOpen = false; }, 60_000); throw error; });
      });`,
      [],
      'fails 502',
    ],
    [
      'waits for a pool that has drained',
      '503',
      `let free = 20;
      serve(async () => {
        if (free-- <= 0) await new Promise(() => {}); // here
        const body = await get();
        free++;
        return body;
      });`,
      ['not-recovered'],
      'stays down',
    ],
    [
      'is refused the second time, even without faults',
      '503',
      `let isDone; serve(async () => { if (isDone) throw new Error('twice'); isDone = true; return get().catch(() => ({ items: [{ id: 0 }] })); });`,
      [],
      'unaffected',
    ],
  ])('%s', async ([, fault, code, verdicts, worst]) => {
    const { explore, lineAt } = await service(code);
    const results = await explore(['--faults', fault]);
    expect([verdictsOf(results), worstOf(results)], results.stdout).toEqual([verdicts, worst]);
    expect(results.code).toBe(results.findings.length);
    if (code.includes('// here'))
      expect(lineAt(results.findings[0].lineAtFault)).toContain('// here');
  });

  it('is named with its dependency, and replays', async () => {
    const { explore, write } = await service(SWALLOWING);
    const { findings, stdout } = await explore(['--faults', 'reset']);
    expect(findings).toMatchObject([
      { endpoint: 'GET /shop/:id', call: { path: '/stock' }, fault: 'reset' },
    ]);
    expect(stdout).toMatch(/^GET \/shop\/:id +hangs\n +1 → 2 calls$/m);
    expect(stdout).toMatch(/--replay \S+ --serve /);
    const replay = ['--replay', findings[0].replay];
    expect(verdictsOf(await explore(replay))).toEqual(['unanswered']);
    write('app.cjs', `${HEAD} serve(get);`);
    expect(await explore(replay)).toMatchObject({ code: 0, counts: { failedCleanly: 1 } });
  });

  it.for([
    ['https', `require('node:https').createServer(secrets)`, [], 'https'],
    ['http2', `require('node:http2').createServer()`, ['--http2-prior-knowledge'], 'http'],
    ['http2 over TLS', `require('node:http2').createSecureServer(secrets)`, ['--http2'], 'https'],
  ])('is sent again with its body over %s', async ([, server, flags, scheme]) => {
    const { key, cert } = await makeCertificate('localhost');
    const { explore, traffic } = await service(
      `const secrets = ${JSON.stringify({ key: `${key}`, cert: `${cert}` })}; let cached;
      serve(async (req) => { require('node:assert').equal(await require('node:stream/consumers').text(req), 'tea'); return (cached ??= get()); }, ${server});`,
    );
    const results = await explore(['--faults', 'reset'], traffic([...flags, '-d', 'tea'], scheme));
    expect(verdictsOf(results), results.stdout).toEqual(['not-recovered']);
  });

  it('is judged the same in an app that a test starts', async () => {
    const { explore } = await suite(
      ['supertest'],
      {
        'app.cjs': `${HEAD} let cached;
          exports.sound = answering(get);
          exports.caching = answering(() => (cached ??= get()));
          exports.dropping = answering(() => new Promise((resolve) => get().then(resolve, () => {})));`,
        'app.test.cjs': `for (const [name, app] of Object.entries(require('./app.cjs')))
          require('node:test').it(name, () => require('supertest')(app).get('/' + name).expect(200));`,
      },
      stock,
    );
    const results = await explore(['--faults', 'reset'], node('--test'));
    expect(
      results.findings.map(({ verdict, endpoint }) => `${verdict} ${endpoint}`),
      results.stdout,
    ).toEqual(['not-recovered GET /caching', 'unanswered GET /dropping']);
  });
});

describe("a fault at a service's start", { timeout: 120_000 }, () => {
  it.for([
    [
      'ends it, which is a clean failure',
      'get().then((body) => serve(async () => body));',
      [],
      'fails exits',
    ],
    [
      'is made good a minute later',
      'let body; const load = () => get().then((got) => { body = got; }, () => setTimeout(load, 60_000)); load(); serve(async () => body.items);',
      [],
      'unaffected',
    ],
    [
      'leaves it broken',
      'let body; get().then((got) => { body = got; }, () => {}); serve(async () => body.items);',
      ['not-recovered'],
      'stays down',
    ],
  ])('%s', async ([, code, verdicts, worst]) => {
    const results = await (await service(code)).explore(['--faults', 'reset']);
    expect([verdictsOf(results), worstOf(results)], results.stdout).toEqual([verdicts, worst]);
  });
});

it('a service that listens while a call of its start hangs gets its traffic', {
  timeout: 60_000,
}, async () => {
  const { explore } = await service(
    'let body; fetch(url).then((got) => { body = got; }, () => {}); serve(async () => body.status);',
  );
  const results = await explore(['--faults', 'hang']);
  expect([verdictsOf(results), worstOf(results)], results.stdout).toEqual([
    ['not-recovered', 'no-timeout'],
    'stays down',
  ]);
});

describe('--serve', { timeout: 120_000 }, () => {
  it('waits for --ready, whose calls get no fault, and runs --reset before each start', async () => {
    const { explore, env, read } =
      await service(`require('node:fs').appendFileSync('log', 'start ');
      let polls = 0;
      serve(async (req) => { if (req.url === '/health' ? ++polls < 3 : polls < 3) throw new Error('not yet'); return get(); });`);
    const ready = `http://127.0.0.1:${env.PORT}/health`;
    const { counts, grid } = await explore([
      '--faults',
      '503',
      '--ready',
      ready,
      '--reset',
      'printf "reset " >> log',
    ]);
    expect(grid.map(({ endpoint }) => endpoint)).toEqual(['GET /shop/:id']);
    expect(read('log')).toBe('reset start '.repeat(counts.runs));
  });

  it.for([
    [
      'exits',
      `console.log('no config'); process.exit(3);`,
      [],
      /service exited with 3 before it was ready.*no config/s,
    ],
    [
      'never listens',
      `console.log('still here'); setInterval(() => {}, 1000);`,
      ['--timeout', '2s'],
      /not ready within \d s.*did not listen.*still here/s,
    ],
    [
      'fails the traffic',
      `serve(async () => { throw new Error(); });`,
      [],
      /traffic exited with 22 without faults.*502/s,
    ],
    [
      'cannot be reset',
      'serve(get);',
      ['--reset', 'echo stuck; exit 4'],
      /--reset exited with 4.*stuck/s,
    ],
  ])('gives 2 with the output if the service %s', async ([, code, flags, message]) => {
    expect(await (await service(code)).explore(flags)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });

  it('is needed for --ready and --reset', async () => {
    const { explore } = await project({});
    expect(await explore(['--reset', 'true'], ['true'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Add --serve'),
    });
  });

  it('frees the port at Ctrl-C, although the service ignores signals', async () => {
    const { start, env } = await service(`process.on('SIGTERM', () => {}); serve(get);`);
    const running = start(SERVE, ['sleep', '600'], env);
    await eventually(() => isListening(env.PORT)).toBe(true);
    running.child.kill('SIGINT');
    expect((await running.done).code).toBe(130);
    expect(await isListening(env.PORT)).toBe(false);
  });
});
