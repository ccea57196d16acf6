import { execFileSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratch, ROOT } from './commands.js';

/** All of `node_modules` once npm has installed the root's tarball: as `du` counts it, and in bytes. */
export const installSize = () =>
  inScratch((cwd) => {
    const npm = (...args) =>
      execFileSync('npm', [...args, '--ignore-scripts'], { cwd, stdio: 'pipe' });
    npm('pack', ROOT);
    const [tarball] = readdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    npm('install', '--no-audit', `./${tarball}`);

    const modules = join(cwd, 'node_modules');
    const files = readdirSync(modules, { recursive: true }).map((file) =>
      lstatSync(join(modules, file)),
    );
    const sum = (of) => files.reduce((total, file) => total + of(file), 0);
    const { packages } = JSON.parse(readFileSync(join(modules, '.package-lock.json'), 'utf8'));
    return {
      onDisk: sum(({ blocks }) => blocks * 512),
      bytes: sum((file) => (file.isFile() ? file.size : 0)),
      packages: Object.keys(packages).length,
    };
  });
