import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const tour = (MISHAP_SEED) =>
  execFileSync(process.execPath, ['index.js'], {
    cwd: import.meta.dirname,
    env: { ...process.env, MISHAP_SEED },
    encoding: 'utf8',
  });

it('prints the same for the same seed, and ends with the double charge', {
  timeout: 60_000,
}, () => {
  const output = tour('7');
  expect(tour('7')).toBe(output);
  expect(tour('8').replace('seed 8', 'seed 7')).not.toBe(output);
  expect(output.match(/the same$/gm)).toHaveLength(4);
  expect(output).toMatch(
    /lost-response on POST 127.0.0.1\/charges.*double-charge.js:\d+.*charged 2 times/s,
  );
});
