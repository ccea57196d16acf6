import { execFile } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const RUNTIMES = join(ROOT, 'tests/release/runtimes');
export const runtimeFile = (path) => join(RUNTIMES, 'node_modules', path);

/** Without what the package manager that runs these tests has set for its own children. */
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|exec|config_(user_agent|local_prefix|yes|package))|pnpm_|vitest|node_(env|path))/i.test(
        name,
      ),
  ),
);

/** Runs a program and gives its output. A failure shows all of it. */
export function run(command, args, { env, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const settings = { maxBuffer: 2 ** 26, env: { ...cleanEnv, ...env }, ...options };
    execFile(command, args, settings, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command} ${args.join(' ')}\n${stdout}\n${stderr}`));
      else resolve(stdout);
    });
  });
}

/** A new folder outside the checkout. */
export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'mishap-'));

/** Installs the other runtimes, unless they are there. */
export async function installRuntimes() {
  await run('npm', ['install', '--no-bin-links', '--no-save'], { cwd: RUNTIMES });
}
