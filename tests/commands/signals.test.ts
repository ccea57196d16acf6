import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually, mishap, scratch } from '../support/processes.ts';
import { project } from '../support/project.ts';

/** It prints each signal, and SIGUSR2 comes last: those that were passed on before it have then arrived. */
const app = (listen) => `${listen};
  process.on('SIGUSR2', () => setTimeout(() => process.exit(3), 100));
  process.stdin.resume().on('end', process.exit);
  console.log('pid ' + process.pid);`;
const on = (signal, how = 'on') => `process.${how}('${signal}', () => console.log('${signal}'))`;

async function start(script, ...flags) {
  const words = ['run', '-s', 'rules: []', '--', process.execPath, ...flags, '-e', script];
  const run = mishap(words, { detached: true });
  onTestFinished(() => void run.child.stdin.end());
  const pid = Number((await run.printed(/pid (\d+)/))[1]);
  async function heard() {
    await run.printed(/SIG/);
    run.child.kill('SIGUSR2');
    const { code, stdout } = await run.done;
    return [code, ...stdout.match(/SIG\w+/g)];
  }
  return { ...run, pid, own: run.child.pid, heard };
}

describe('the app gets a signal once', () => {
  it.for([
    ['mishap alone', ({ own }) => [own]],
    ['the whole group', ({ own }) => [-own]],
    ['mishap, and then the app', ({ own, pid }) => [own, pid]],
    ['the app, and then mishap', ({ own, pid }) => [pid, own]],
  ])('when it is sent to %s', async ([, targets]) => {
    for (const [signal, how] of [
      ['SIGTERM', 'once'],
      ['SIGINT', 'on'],
    ]) {
      const run = await start(app(on(signal, how)));
      for (const pid of targets(run)) process.kill(pid, signal);
      expect(await run.heard()).toEqual([3, signal]);
    }
  });

  it('when it is busy at that moment, and while it flushes', async () => {
    const block = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500)';
    const run = await start(
      `${app(`${on('SIGTERM', 'once')}.once('SIGTERM', () => ${block})`)} ${block}`,
    );
    process.kill(-run.own, 'SIGTERM');
    expect(await run.heard()).toEqual([3, 'SIGTERM']);
  });

  it('when an earlier preload listens for it', async () => {
    const run = await start(
      app(''),
      '--require',
      scratch().write('early.cjs', on('SIGTERM', 'once')),
    );
    process.kill(-run.own, 'SIGTERM');
    expect(await run.heard()).toEqual([3, 'SIGTERM']);
  });

  it('and so a second one too', async () => {
    const run = await start(app(on('SIGTERM')));
    run.child.kill('SIGTERM');
    await run.printed(/SIGTERM/);
    run.child.kill('SIGTERM');
    expect(await run.heard()).toEqual([3, 'SIGTERM', 'SIGTERM']);
  });

  it('and is ended by it, with no listener, even in an endless loop', async () => {
    const run = await start(`${app(`${on('SIGTERM')}.removeAllListeners('SIGTERM')`)} for (;;);`);
    run.child.kill('SIGTERM');
    expect((await run.done).signal).toBe('SIGTERM');
  });

  it('from explore, which lets it clean up', { timeout: 60_000 }, async () => {
    const { start: explore, folder } = await project({
      'app.cjs': `const { appendFileSync } = require('node:fs');
        const workers = require('node:worker_threads');
        if (workers.isMainThread) {
          process.on('SIGTERM', () => appendFileSync('heard', 'SIGTERM '));
          // Each thread makes itself known, which must not count as another process.
          new workers.Worker(__filename).on('exit', () => appendFileSync('heard', ''));
          setInterval(() => {}, 1000);
        }`,
    });
    const { child, done } = explore([], ['node', 'app.cjs']);
    const file = join(folder, 'heard');
    await eventually(() => existsSync(file)).toBe(true);
    child.kill('SIGINT');
    await done;
    expect(readFileSync(file, 'utf8')).toBe('SIGTERM ');
  });
});
