import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const steady = (text) =>
  text
    .replace(/(mishap1\..{12})\S*/, '$1…')
    .replace(/in \d+ s/, 'in some s')
    .replace('npx ', '');

it("prints the README's transcript", { timeout: 180_000 }, () => {
  const output = execFileSync(process.execPath, ['start.js'], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const [, shown] = /\$ npx mishap explore -- node app\.js\n(.*?)```/s.exec(readme);
  expect(steady(output.slice(output.indexOf('abandoned')))).toBe(steady(shown));
});
