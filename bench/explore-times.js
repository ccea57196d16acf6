// How long `mishap explore` takes on a Vitest suite, beside an earlier release.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './commands.js';

export const EARLIER = '1707ee7';
const TESTS_IN_FILE = 20;

/** Each is a call site of its own. One in fifty never settles on a cut reply, and one in four has no timeout. */
const client = (i) => `export const get${i} = (url) => new Promise((resolve, reject) => {
  const request = http.get(url, { timeout: ${i % 4 === 1 ? 0 : 5000} }, (reply) => {
    reply.resume().on('end', () => resolve(reply.statusCode))${i % 50 === 0 ? '' : `.on('error', reject)`};
  });
  request.on('error', reject)${i % 4 === 1 ? '' : `.on('timeout', () => { reject(new Error('timed out')); request.destroy(); })`};
});`;

const test = (i) => `it('gets ${i}', async () => {
  expect(await client.get${i}('http://127.0.0.1:' + server.address().port + '/things/${i}')).toBe(200);
});`;

const SERVER = `const server = http.createServer((_, response) => response.end('{"name":"Ada"}'));
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => { server.close(); server.closeAllConnections(); });`;

function writeSuite(cwd, tests) {
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(realpathSync(join(ROOT, 'node_modules/vitest')), join(cwd, 'node_modules/vitest'));
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  for (let first = 0; first < tests; first += TESTS_IN_FILE) {
    const numbers = Array.from(
      { length: Math.min(TESTS_IN_FILE, tests - first) },
      (_, i) => first + i,
    );
    const write = (name, ...lines) =>
      writeFileSync(join(cwd, name), ["import http from 'node:http';", ...lines].join('\n'));
    write(`client${first}.js`, ...numbers.map(client));
    write(
      `client${first}.test.js`,
      `import * as client from './client${first}.js';`,
      SERVER,
      ...numbers.map(test),
    );
  }
}

/** Gives a function that explores a new suite of so many tests, with today's command or the earlier one. */
export function exploreTimer() {
  const folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{}');
  execFileSync('npm', ['install', `git+file://${ROOT}#${EARLIER}`], {
    cwd: folder,
    stdio: 'ignore',
  });
  const bins = {
    now: join(ROOT, 'dist/cli/src/bin.mjs'),
    earlier: realpathSync(join(folder, 'node_modules/.bin/mishap')),
  };
  return (which, tests, flags) => {
    const cwd = mkdtempSync(join(folder, 'suite-'));
    writeSuite(cwd, tests);
    const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', 'run', '--globals'];
    spawnSync(
      process.execPath,
      [bins[which], 'explore', '--json', 'results.json', ...flags, '--', ...vitest],
      { cwd, stdio: 'ignore' },
    );
    const { duration, counts, grid } = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));
    const verdicts = grid.flatMap(({ test, outcomes }) =>
      outcomes.map(({ fault, outcome }) => `${test} ${fault} ${outcome}`),
    );
    return {
      seconds: duration / 1000,
      cases: counts.tried,
      runs: counts.runs,
      verdicts: verdicts.sort().join('\n'),
    };
  };
}
