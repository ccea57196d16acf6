import { describe, expect, it } from 'vitest';
import { node, verdicts } from '../../../../tests/support/project.ts';
import { findsOnlyTheHang, suite, twins } from '../../../../tests/support/suites.ts';

/** A name that is kept for tests, and that no server has. It is not this machine's, so only a mock makes it safe. */
const HOST = 'https://api.test';
const BODY = '{"name":"Ada"}';
const REPLY = `new Response('${BODY}')`;

const FETCH = twins('(url) => fetch(url).then((reply) => reply.json())');
const OPTION = twins('(url, options) => options.fetch(url).then((reply) => reply.json())');
const BOUND = twins(
  `(url) => new Client().get(url)`,
  `class Client {
  #fetch = globalThis.fetch.bind(globalThis);
  async get(url) { return (await this.#fetch(url)).json(); }
}`,
);
const HTTP = twins(
  `(url) => new Promise((resolve, reject) => https.get(url, resolve).on('error', reject)).then(json)`,
  "const https = require('node:https'), { json } = require('node:stream/consumers');",
);
const AXIOS = twins(
  '(url) => axios.get(url).then(({ data }) => data)',
  "const axios = require('axios');",
);
const UNDICI = twins(
  '(url) => undici.request(url).then(({ body }) => body.json())',
  "const undici = require('undici');",
);

const NOCK = `const { default: nock } = await import('nock'); nock.disableNetConnect(); nock('${HOST}').get(path).reply(200, '${BODY}');`;
const MSW = `const { http } = await import('msw'), { setupServer } = await import('msw/node');
  const server = setupServer(http.get(url, () => ${REPLY})); server.listen(); after = () => server.close();`;

const VITEST = node('node_modules/vitest/vitest.mjs', 'run', '--globals');
const JEST = node('node_modules/jest/bin/jest.js', '--testRegex', 'test.cjs$');

/** Each test sets its mock up, for one call. */
function testsOf(setUp, head = "const { it, mock } = require('node:test');") {
  const test = (name) => `it('${name}', async () => {
    const path = '/${name}', url = '${HOST}' + path;
    let options, after;
    ${setUp}
    try {
      assert.equal((await client.${name}(url, options)).name, 'Ada');
    } finally { after?.(); }
  });`;
  return `${head} const assert = require('node:assert'), client = require('./client.cjs');\n${test('buggy')}\n${test('mended')}`;
}

describe('a planted hang is found above', { timeout: 180_000 }, () => {
  it.for([
    ['nock 13', ['nock13'], HTTP, NOCK],
    ['nock 14', ['nock14'], HTTP, NOCK],
    ['nock 14, for fetch', ['nock14'], FETCH, NOCK],
    ['nock 15', ['nock15'], HTTP, NOCK],
    ['nock 15, for fetch', ['nock15'], FETCH, NOCK],
    ['msw 2', ['msw2'], HTTP, MSW],
    ['msw 2, for fetch', ['msw2'], FETCH, MSW],
    ['msw 3', ['msw3'], HTTP, MSW],
    ['msw 3, for fetch', ['msw3'], FETCH, MSW],
    [
      'MockAgent',
      ['undici'],
      UNDICI,
      `const undici = require('undici'), agent = new undici.MockAgent(); agent.disableNetConnect();
      agent.get('${HOST}').intercept({ path }).reply(200, '${BODY}'); undici.setGlobalDispatcher(agent);`,
    ],
    [
      'axios-mock-adapter',
      ['axios', 'axios-mock-adapter'],
      AXIOS,
      `new (require('axios-mock-adapter'))(require('axios')).onGet(url).replyOnce(200, ${BODY});`,
    ],
    [
      'fetch-mock',
      ['fetch-mock'],
      OPTION,
      `options = { fetch: require('fetch-mock').default.createInstance().once(url, ${BODY}).fetchHandler };`,
    ],
    [
      'sinon',
      ['sinon'],
      FETCH,
      `const stub = require('sinon').stub(globalThis, 'fetch').resolves(${REPLY}); after = () => stub.restore();`,
    ],
    ['mock.method', [], BOUND, `mock.method(globalThis, 'fetch', async () => ${REPLY});`],
    ['an assignment', [], BOUND, `globalThis.fetch = async () => ${REPLY};`],
    [
      'an option that gives a bare object',
      [],
      OPTION,
      `options = { fetch: async () => ({ ok: true, json: async () => (${BODY}) }) };`,
    ],
  ])('%s', async ([, packages, client, setUp]) => {
    const project = await suite(packages, {
      'client.cjs': client,
      'client.test.cjs': testsOf(setUp),
    });
    const { stdout } = await findsOnlyTheHang(project, node('--test'));
    expect(stdout).toContain('Reached 2 calls in 2 tests, all to mocks.');
  });

  it.for([
    ['vi.stubGlobal', 'vitest5', VITEST, `vi.stubGlobal('fetch', vi.fn(async () => ${REPLY}));`],
    [
      'vi.spyOn',
      'vitest3',
      VITEST,
      `vi.spyOn(globalThis, 'fetch').mockResolvedValueOnce(${REPLY});`,
    ],
    [
      'jest.spyOn',
      'jest30',
      JEST,
      `jest.spyOn(globalThis, 'fetch').mockResolvedValueOnce(${REPLY});`,
    ],
    [
      'jest.fn',
      'jest29',
      JEST,
      `globalThis.fetch = jest.fn(async () => ({ status: 200, text: async () => '${BODY}', json: async () => (${BODY}) }));`,
    ],
  ])('%s', async ([, runner, command, setUp]) => {
    const files =
      command === JEST
        ? { 'client.cjs': FETCH, 'client.test.cjs': testsOf(setUp, '') }
        : {
            'client.mjs': FETCH.replaceAll('exports.', 'export const '),
            'client.test.mjs': testsOf(setUp, '').replace(
              /const assert.*/,
              "import assert from 'node:assert'; import * as client from './client.mjs';",
            ),
          };
    await findsOnlyTheHang(await suite([runner], files), command);
  });
});

describe('above a mock', { timeout: 120_000 }, () => {
  const HEAD =
    "const { it, mock } = require('node:test'), assert = require('node:assert'), client = require('./client.cjs');";
  const explored = async (packages, client, tests, flags) =>
    (await suite(packages, { 'client.cjs': client, 'client.test.cjs': HEAD + tests })).explore(
      flags,
      node('--test'),
    );

  it.for([
    [
      'a stub',
      [],
      `const replies = ['paid', 'shipped']; globalThis.fetch = async () => new Response(replies.shift());`,
      'fetch(url, { method }).then((reply) => reply.text())',
    ],
    [
      'nock',
      ['nock13'],
      `require('nock')('${HOST}').post('/pay').reply(200, 'paid').post('/ship').reply(200, 'shipped');`,
      `new Promise((resolve, reject) => require('node:https').request(url, { method }, resolve).on('error', reject).end()).then(require('node:stream/consumers').text)`,
    ],
  ])(
    'a retry gets the reply that was lost from %s, so a double write shows',
    async ([, packages, setUp, send]) => {
      const results = await explored(
        packages,
        `const method = 'POST', post = (url) => ${send};
      exports.pay = (url) => post(url).catch(() => post(url));
      exports.ship = (url) => post(url);`,
        `it('pays', async () => { ${setUp}
        assert.deepEqual([await client.pay('${HOST}/pay'), await client.ship('${HOST}/ship')], ['paid', 'shipped']);
      });`,
        ['--faults', 'reset,truncated,lost-response', '--match', '/pay'],
      );
      expect(verdicts(results), results.stdout + results.stderr).toEqual(['repeated /pay']);
      expect(results.grid[0].outcomes.slice(0, 2)).toMatchObject([
        { fault: 'reset', outcome: 'coped' },
        { fault: 'truncated', outcome: 'repeated' },
      ]);
    },
  );

  it('a second Jest file is reached, whose nock 13 lies on top of the first', async () => {
    const tests = testsOf(`require('nock')('${HOST}').get(path).reply(200, '${BODY}');`, '');
    const { explore } = await suite(['jest30', 'nock13'], {
      'client.cjs': HTTP,
      'a.test.cjs': tests,
      'b.test.cjs': tests,
    });
    const { counts, grid } = await explore(
      ['--faults', '503', '--max-runs', '1'],
      [...JEST, '--runInBand'],
    );
    expect([counts.calls, grid.map(({ call, alike }) => `${call} ×${alike}`)]).toEqual([
      4,
      ['GET api.test/buggy ×2', 'GET api.test/mended ×2'],
    ]);
  });

  it('a body that never ends is no hang', async () => {
    const results = await explored(
      [],
      `exports.first = async (url) => (await (await fetch(url)).body.getReader().read()).value;`,
      `it('listens', async () => {
        globalThis.fetch = async () => new Response(new ReadableStream({ start: (to) => to.enqueue(Buffer.from('data')) }));
        await client.first('${HOST}/feed');
      });`,
      ['--faults', 'truncated,lost-response'],
    );
    expect(results).toMatchObject({
      code: 0,
      findings: [],
      warnings: [],
      counts: { tried: 2, notFired: 0 },
    });
  });

  it('a call that a spy passes on to a real server is judged once', async () => {
    const results = await explored(
      [],
      'exports.get = () => fetch(process.env.API + "/a");',
      `it('spies', async () => { mock.method(globalThis, 'fetch'); await client.get(); });`,
      ['--faults', '503'],
    );
    expect(results).toMatchObject({
      counts: { calls: 1, tried: 1, notFired: 0 },
      reach: { mocked: 0 },
    });
  });

  it('a host that the mock lets through is still remote', async () => {
    const results = await explored(
      ['nock14'],
      `exports.get = (host) => new Promise((resolve) =>
        require('node:http').get({ host, port: new URL(process.env.API).port, lookup: (_, __, done) => done(null, [{ address: '127.0.0.1', family: 4 }]) }, (reply) => resolve(reply.resume())));`,
      `it('calls', async () => { require('nock')('${HOST}').get('/').reply(200); await client.get('real.test'); });`,
      [],
    );
    expect(results).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--allow-remote real.test'),
    });
  });

  it('a suite cannot tell that it is being explored', async () => {
    const results = await explored(
      [],
      `exports.get = (url, init) => fetch(url, init);
      exports.store = { fetch(id) { return [this, id]; } };
      exports.read = (id) => exports.store.fetch(id);`,
      `it('sees nothing', async () => {
        const reply = Promise.resolve({ ok: true, text: () => 'a' }), args = [new URL('${HOST}/a'), { method: 'POST', body: '{}', extra: 1 }];
        const stub = mock.method(globalThis, 'fetch', () => reply);
        const result = client.get(...args);
        assert.equal(stub.mock.callCount(), 1);
        assert.ok(stub.mock.calls[0].arguments.every((one, i) => one === args[i]));
        assert.equal(await result, await reply);
        assert.equal(String(client.get), '(url, init) => fetch(url, init)');
        assert.equal(client.read('${HOST}')[0], client.store);
        assert.deepEqual(Object.keys(globalThis).filter((name) => /mishap/.test(name)), []);
      });`,
      ['--faults', 'reset'],
    );
    expect(results, results.stderr).toMatchObject({
      code: 0,
      counts: { calls: 1, tried: 1, notFired: 0 },
    });
  });

  it("a test's own requests into the app are left alone, and the app's are struck", async () => {
    const results = await explored(
      ['supertest'],
      `exports.app = (_, res) => fetch('${HOST}/stock').then(({ status }) => res.end(String(status)), () => res.end('none'));`,
      `const real = fetch;
      globalThis.fetch = async () => ${REPLY};
      it('by supertest', () => require('supertest')(client.app).get('/a').expect('200'));
      it('by itself', async () => {
        const server = require('node:http').createServer(client.app).listen(0).unref();
        await real('http://localhost:' + server.address().port + '/b', { headers: { connection: 'close' } });
      });`,
      ['--faults', '503'],
    );
    expect(results.grid.map(({ endpoint, call }) => `${endpoint}: ${call}`)).toEqual([
      'GET /a: GET api.test/stock',
      'GET /b: GET api.test/stock',
    ]);
    expect(results.stdout).toContain('Left alone: 2 requests of the tests into the app.');
  });
});
