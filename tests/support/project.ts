import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { listen } from './listen.ts';
import { mishap, scratch, TESTS } from './processes.ts';

export const VITEST = join(TESTS, '../node_modules/vitest/vitest.mjs');
export const JEST = join(TESTS, '../examples/node_modules/jest/bin/jest.js');

/** A folder with these files, and a healthy server whose address is `API` for the programs in it. */
export async function project(files, handler = (_, res) => res.end('{"name":"Ada"}')) {
  const { folder } = scratch();
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  for (const [name, text] of Object.entries(files)) write(name, text);
  const requests = [];
  const server = await listen(
    http.createServer((req, res) => {
      requests.push(`${req.method} ${req.url}`);
      req.resume().on('end', () => handler(req, res));
    }),
  );
  onTestFinished(server.close);
  const env = { API: server.url };

  const start = (flags, command, more = {}) =>
    mishap(['explore', ...flags, '--', ...command], { cwd: folder, env: { ...env, ...more } });

  /** The command's output, with its JSON file if it wrote one. */
  async function explore(flags, command, more) {
    const file = join(folder, 'results.json');
    rmSync(file, { force: true });
    const ended = await start(['--json', 'results.json', ...flags], command, more).done;
    return { ...ended, ...(existsSync(file) && JSON.parse(read('results.json'))) };
  }

  /** The text of the line that a report names. */
  function lineAt(place) {
    const [, file, number] = /^(.*):(\d+):\d+$/.exec(place);
    return read(file).split('\n')[number - 1];
  }

  return { folder, env, requests, write, read, start, explore, lineAt };
}

export const node = (...args) => [process.execPath, ...args];

/** Each defect of a report, as `verdict path`. */
export const verdicts = ({ findings, warnings }) =>
  [...findings, ...warnings].map(({ verdict, call }) => `${verdict} ${call.path}`).sort();
