import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { TESTS } from './processes.ts';
import { project, verdicts } from './project.ts';

/** A project that has some of the packages in `tests/runners`. `vitest3` is installed as `vitest`. */
export async function suite(packages, files, handler) {
  const made = await project({ 'package.json': '{}', ...files }, handler);
  mkdirSync(join(made.folder, 'node_modules'), { recursive: true });
  for (const name of packages) {
    const real = realpathSync(join(TESTS, 'runners/node_modules', name));
    symlinkSync(real, join(made.folder, 'node_modules', name.replace(/\d+$/, '')));
  }
  return made;
}

/** `buggy` never settles if its reply is cut, and `mended` rejects. `get` gives the promise of a body. */
export const twins = (get, head = '') => `${head}
const get = ${get};
exports.buggy = (...args) =>
  new Promise((resolve) => { // here
    get(...args).then(resolve, () => {});
  });
exports.mended = (...args) =>
  new Promise((resolve, reject) => {
    get(...args).then(resolve, reject);
  });`;

/** Explores a suite of such twins, in which each call's path ends with its function's name. */
export async function findsOnlyTheHang({ explore, lineAt }, command) {
  const results = await explore(['--faults', 'truncated'], command);
  const said = results.stdout + results.stderr;
  expect(results.findings && verdicts(results), said).toEqual(['abandoned /buggy']);
  const cells = results.grid.map(
    ({ call, outcomes }) => `${/\w+$/.exec(call)} ${outcomes[0].outcome}`,
  );
  expect(cells.sort(), said).toEqual(['buggy abandoned', 'mended failed-cleanly']);
  expect(lineAt(results.findings[0].lineAtFault), said).toContain('// here');
  expect(results.code, said).toBe(1);
  return results;
}
