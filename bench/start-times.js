import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BIN, inScratch } from './commands.js';
import { median } from './measure.js';

const ROUNDS = 21;

// Extra certificates slow every start, plain Node's too.
const { NODE_EXTRA_CA_CERTS: _, ...plainEnv } = process.env;

const HOLD = `const { renameSync, writeFileSync } = require('node:fs');
  writeFileSync('env.tmp', JSON.stringify(process.env));
  renameSync('env.tmp', 'env.json');
  setInterval(() => {}, 1000);`;

/** Keeps a run open, and gives the environment in which a process joins it. */
async function holdRun(cwd, ...words) {
  const args = [BIN, ...words, '--', process.execPath, '-e', HOLD];
  const command = spawn(process.execPath, args, { cwd, env: plainEnv, stdio: 'ignore' });
  const ended = once(command, 'exit');
  const file = join(cwd, 'env.json');
  while (!existsSync(file)) {
    if (command.exitCode !== null) throw new Error(`mishap ${words[0]} ended early`);
    await setTimeout(50);
  }
  const env = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(file);
  return { env, stop: () => command.kill() && ended };
}

function time(cwd, args, env = plainEnv) {
  const began = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return performance.now() - began;
}

/**
 * Each way to start, with the scenario that `mishap init` writes: its median time in ms, and the median
 * of its time divided by plain Node's in the same round.
 */
export const startTimes = () =>
  inScratch(async (cwd) => {
    time(cwd, [BIN, 'init']);
    const run = await holdRun(cwd, 'run');
    const explore = await holdRun(cwd, 'explore', '--timeout', '5m');
    const ways = {
      plain: [['-e', '0']],
      version: [[BIN, '--version']],
      run: [[BIN, 'run', '--', process.execPath, '-e', '0']],
      child: [['-e', '0'], run.env],
      probe: [['-e', '0'], explore.env],
    };
    const each = (of) => Object.fromEntries(Object.keys(ways).map((way) => [way, of(way)]));
    try {
      const rounds = Array.from({ length: ROUNDS }, () => each((way) => time(cwd, ...ways[way])));
      return each((way) => ({
        ms: median(rounds.map((round) => round[way])),
        ratio: median(rounds.map((round) => round[way] / round.plain)),
      }));
    } finally {
      await Promise.all([run.stop(), explore.stop()]);
    }
  });
