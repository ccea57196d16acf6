// Secrets are planted in paths, arguments and errors, and must be in no file that Mishap writes.
import { execFileSync } from 'node:child_process';
import { rule, scenario, status } from '@mishap/core';
import { explore } from '@mishap/explore';
import { chaosFetch } from '@mishap/fetch';
import { startControl } from '@mishap/staging/control';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { shareableCommand } from '../../packages/adapter/src/shareable/command.ts';
import {
  shareableDocument,
  shareablePath,
  shareableRuleName,
} from '../../packages/adapter/src/shareable/records.ts';
import { shareableError } from '../../packages/adapter/src/shareable/text.ts';
import { describeScenario } from '../../packages/explore/src/describe-scenario.ts';
import { commandLine } from '../../packages/node/src/command/command-line.ts';
import { mishap } from '../support/processes.ts';
import { project } from '../support/project.ts';

const [LOWER, DIGITS] = ['abcdefghijklmnopqrstuvwxyz', '0123456789'];
const BASE62 = LOWER + LOWER.toUpperCase() + DIGITS;
const drawn = (alphabet, length) =>
  fc.noBias(
    fc.string({ unit: fc.constantFrom(...alphabet), minLength: length, maxLength: length }),
  );

/** As services issue them. */
const token = fc.oneof(
  drawn(BASE62, 24),
  drawn(`${BASE62}-_`, 35),
  drawn(LOWER + DIGITS, 32),
  drawn('0123456789abcdef', 40),
  drawn(BASE62, 24).map((text) => `sk_live_${text}`),
  fc.noBias(fc.uuid()),
);
/** As people choose them. Only its place tells one from a word. */
const password = fc.constantFrom(
  'correcthorse',
  'letmein',
  'hunter2',
  'Summer2024!',
  'open/sesame',
  'p@ssword',
);
const secret = fc.oneof(token, password);

const PATHS = [
  (x) => `/services/T0/B0/${x}`,
  (x) => `/bot123456:${x}/sendMessage`,
  (x) => `/hooks/${x}.json`,
  (x) => `/cart;jsessionid=${x}`,
];
const ARGUMENTS = [
  (x) => ['--db-pass', x],
  (x) => [`--db=${x}`],
  (x) => [`DB_PASS=${x}`],
  (x) => ['-u', `name:${x}`],
  (x) => [`-p${x}`],
  (x) => ['sh', '-c', `API_TOKEN=${x} node app.js`],
  (x) => [JSON.stringify({ db: { pw: x } })],
  (x) => ['-H', `X-Shop: ${x}`],
  (x) => [`postgres://ada:${x}@db/shop`],
  (x) => [x],
];
const MESSAGES = [
  (x) => `refused Bearer ${x}`,
  (x) => `sent to https://a.test/cb#access_token=${x}`,
  (x) => `cannot reach postgres://ada:${x}@db:5432/shop`,
  (x) => `GET https://a.test/a?k=${x} failed`,
  (x) => `bad config {"db":{"pw":"${x}"}}`,
  (x) => `with user=ada pw=${x}`,
  (x) => `x-api-key: ${x}`,
  (x) => `wrong password ${x}`,
];
const planted = (forms, value) =>
  fc.tuple(fc.constantFrom(...forms), value).map(([form, x]) => ({ x, text: form(x) }));
const anyMessage = fc.oneof(
  planted(MESSAGES, secret),
  planted(
    [(x) => `denied for ${x}`, ...PATHS.map((path) => (x) => `POST ${path(x)} failed`)],
    token,
  ),
);

/** With its replay tokens opened. Half of a token is as bad as all of it. */
function expectNone(secrets, text) {
  const opened = `${text} ${(text.match(/(?<=mishap1\.)[\w-]+/g) ?? []).map((one) => Buffer.from(one, 'base64url'))}`;
  const parts = secrets.flatMap((x) => (x.length < 24 ? x : [x.slice(0, 16), x.slice(-12)]));
  expect(parts.filter((part) => opened.includes(part))).toEqual([]);
}

const PROJECT = {
  hasPath: (path) => ['app.js', 'test', 'src/a.test.js'].includes(path),
  hasProgram: (name) =>
    ['node', 'npm', 'npx', 'env', 'sh', 'jest', 'vitest', 'postgres'].includes(name),
  hasScript: (name) => name === 'test:unit',
};

describe('what may be shared', () => {
  it('holds no secret of any path, argument or message', async () => {
    const property = fc.property(
      planted(PATHS, token),
      planted(ARGUMENTS, secret),
      anyMessage,
      (path, words, message) => {
        const rules = [
          {
            match: `POST ${path.text}`,
            effects: [{ editHeaders: { request: { set: { 'x-db': words.x } } } }],
          },
        ];
        const shared = [
          shareablePath({ path: path.text }),
          shareableCommand(['node', 'app.js', ...words.text], PROJECT),
          shareableRuleName(`all(${path.text}, header(x-db=${words.x}))`),
          shareableDocument({ rules }),
        ];
        expectNone([path.x, words.x], JSON.stringify(shared));
        expectNone([message.x], shareableError(new Error(message.text)));
      },
    );
    await fc.assert(property, { seed: 27, numRuns: 2000 });
  });

  it.for([
    'npm test',
    'npm run test:unit -- --bail',
    'npx jest --passWithNoTests src/a.test.js',
    'npx vitest run --dir=test',
    'node --test test',
  ])('keeps all of %s', (line) => {
    expect(shareableCommand(line.split(' '), PROJECT).join(' ')).toBe(line);
  });

  it.for([
    ['node app.js --keyspace shop', 'node app.js --keyspace …'],
    ['node app.js --db postgres --db-pass test', 'node app.js --db … --db-pass …'],
    ['env DB_PASS=test node app.js', 'env DB_PASS=… node app.js'],
  ])('keeps of %s only %s', ([line, kept]) => {
    expect(shareableCommand(line.split(' '), PROJECT).join(' ')).toBe(kept);
  });

  it.for([
    'connect ECONNREFUSED 127.0.0.1:6379',
    'getaddrinfo ENOTFOUND api.example.com',
    "Cannot read properties of undefined (reading 'items')",
    `Unexpected token '<', "…" is not valid JSON`,
    'Request failed with status code 503',
    'timeout of 5000ms exceeded',
    'request to https://api.example.com/v1/users failed, reason: socket hang up',
  ])('keeps the message: %s', (message) => {
    const error = Object.assign(new TypeError(message), { code: 'ERR_HTTP2_STREAM_CANCEL' });
    expect(shareableError(error)).toBe(`TypeError: ${message} (ERR_HTTP2_STREAM_CANCEL)`);
  });

  it('holds no password from the environment, even one that is a word', () => {
    vi.stubEnv('DB_PASS', 'letmein');
    onTestFinished(vi.unstubAllEnvs);
    expect(shareableError(new Error('ada and letmein were refused'))).toBe(
      'Error: ada and … were refused',
    );
  });
});

describe('the files of the commands', { timeout: 180_000 }, async () => {
  const APP = `const { path, message } = require('./planted.json');
    const { EventEmitter } = require('node:events');
    require('node:http').get(process.env.API + path, (res) => res.resume())
      .on('error', () => new EventEmitter().emit('error', new Error(message)));`;
  const cases = await fc.sample(fc.tuple(planted(PATHS, token), anyMessage, token, password), {
    seed: 27,
    numRuns: 3,
  });

  it.for(cases)(
    'hold no planted secret, and their token replays (%#)',
    async ([path, message, x, word]) => {
      const {
        folder: cwd,
        env,
        read,
        start,
      } = await project({
        'app.cjs': APP,
        'planted.json': JSON.stringify({ path: path.text, message: message.text }),
        'mishap.yaml': JSON.stringify({
          rules: [
            { match: { header: { 'x-db': word } }, effects: 'hang' },
            { match: `GET ${path.text}`, effects: [{ status: 503 }] },
          ],
        }),
      });
      const command = [
        'node',
        'app.cjs',
        ...ARGUMENTS.flatMap((form) => [...form(x), ...form(word)]),
      ];
      const run = (...flags) => mishap([...flags, '--', ...command], { cwd, env }).done;
      const ran = await run('run', '--report', 'run.html');
      await run('discover', '--json', 'discover.json', '--out', 'starter.yaml');
      const explored = await run(
        'explore',
        '--faults',
        'reset',
        '--match',
        path.text,
        '--json',
        'explore.json',
        '--report',
        'explore.html',
      );

      const files = ['run.html', 'discover.json', 'starter.yaml', 'explore.json', 'explore.html'];
      for (const file of files) expectNone([path.x, message.x, x, word], read(file));
      expect(ran.stderr).toContain('1 fault in 1 matched call');
      for (const output of [ran.stderr, explored.stdout])
        expect(output).toContain(commandLine(command));
      expect(read('run.html')).toContain('put your command here');
      const [{ replay, replayCommand }] = JSON.parse(read('explore.json')).findings;
      expect(replayCommand).toMatch(/ -- <put your command here>$/);
      expect((await start(['--replay', replay], command).done).code).toBe(1);
    },
  );

  it('have a token that finds one of several calls that look alike without their ids', async () => {
    const { explore: run, requests } = await project({
      'app.cjs': `const http = require('node:http');
        http.get(process.env.API + '/users/1', (res) => res.resume()).on('error', () => {});
        http.get(process.env.API + '/users/2', (res) => res.resume());`,
    });
    const [{ replay, call }] = (await run(['--faults', 'reset'], ['node', 'app.cjs'])).findings;
    requests.length = 0;
    const { code, stdout } = await run(['--replay', replay], ['node', 'app.cjs']);
    expect([call.path, code, stdout]).toEqual([
      '/users/:id',
      1,
      expect.stringContaining('/users/2'),
    ]);
  });
});

describe('in a program', async () => {
  const stub = async () => new Response('ok');
  const [one, other] = await fc.sample(token, { seed: 1, numRuns: 2 });

  it("explore's report holds no secret, and its token replays, with another secret too", async () => {
    const send = (x) => (chaos) => chaosFetch(chaos, { fetch: stub })(`https://a.test/hooks/${x}`);
    const { message, replay } = await explore(send(one)).catch((error) => error);
    expectNone([one], message);
    await expect(explore(send(other), { replay })).rejects.toMatchObject({
      faults: [{ fault: 'reset' }],
    });
  });

  it("explore's token finds its call among those that look alike, in whatever order they come", async () => {
    const ids = Array.from({ length: 20 }, (_, i) => i);
    const test = (order) => async (chaos) => {
      const fetch = chaosFetch(chaos, { fetch: stub });
      for (const id of order)
        await fetch(`https://a.test/users/${id}`).catch(
          (error) => id === 19 && Promise.reject(error),
        );
    };
    const { replay } = await explore(test(ids), { faults: ['reset'] }).catch((error) => error);
    for (const order of [ids, ids.toReversed()])
      await expect(explore(test(order), { replay })).rejects.toMatchObject({
        faults: [{ path: '/users/19' }],
      });
  });

  it("the journal's exports, the metrics and a failed test's attachment hold no secret", async () => {
    const chaos = scenario([rule(`/hooks/${one}`, (call) => call.note(call.url), status(503))]);
    await using control = await startControl(chaos);
    await chaosFetch(chaos, { fetch: stub })(`https://a.test/hooks/${one}?k=${other}`);
    const headers = { authorization: `Bearer ${control.token}` };
    const texts = [describeScenario(chaos)];
    for (const path of ['/api/journal', '/api/journal?format=csv', '/metrics'])
      texts.push(await (await fetch(control.url + path, { headers })).text());
    for (const text of texts) {
      expect(text).toContain('/hooks/');
      expectNone([one, other], text);
    }
  });
});

it('/bin/sh reads a command line back as it was, and a terminal acts on nothing in it', async () => {
  const unit = fc.constantFrom(...'a \'"\\$`%!*~#;…é\n\t\r\x1b\x85');
  const words = await fc.sample(fc.string({ unit }), { seed: 27, numRuns: 300 });
  const line = commandLine(['printf', '%s\\0', ...words]);
  expect(line).not.toMatch(/[^\P{Cc}\n]/u);
  expect(`${execFileSync('/bin/sh', ['-c', line])}`.split('\0')).toEqual([...words, '']);
});
