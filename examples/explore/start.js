import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { heading } from '../tour/print.js';

const bin = fileURLToPath(
  new URL('dist/cli/src/bin.mjs', import.meta.resolve('mishap/package.json')),
);

heading('4. mishap explore -- node app.js finds a bug in a program that was not written for it');
const { status } = spawnSync(process.execPath, [bin, 'explore', '--', 'node', 'app.js'], {
  cwd: import.meta.dirname,
  stdio: 'inherit',
});
// It exits with 1 when it has findings, as it should here.
process.exitCode = status === 1 ? 0 : 1;
