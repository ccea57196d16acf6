import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const TESTS = fileURLToPath(new URL('..', import.meta.url));
const BIN = join(TESTS, '../dist/cli/src/bin.mjs');

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 25 });

/** Starts a program that the test's end kills. `done` gives its output and how it ended. */
export function start(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { cwd: TESTS, env: { ...process.env, ...env }, ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  onTestFinished(() => child.kill('SIGKILL'));
  async function printed(pattern) {
    await eventually(() => output.stdout + output.stderr).toMatch(pattern);
    return pattern.exec(output.stdout + output.stderr);
  }
  const done = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  return { child, output, printed, done };
}

/** The built command. */
export const mishap = (args, options) => start(process.execPath, [BIN, ...args], options);

/** A folder for this test, and a function that writes a file in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  function write(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }
  return { folder, write };
}

/** Calls a control API, given the panel address that it printed. */
export function controlAt(panelUrl) {
  const [base, token] = panelUrl.split('/#token=');
  return async (method, path, body) => {
    const response = await fetch(base + path, {
      method,
      body,
      headers: { authorization: `Bearer ${token}` },
    });
    return { status: response.status, ...(await response.json()) };
  };
}

/** A program's source that runs `step` among the timers of every turn, since it outlasts its own interval. */
export const inEachTurn = (step) =>
  `setInterval(() => { ${step}; Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2) }, 1)`;
