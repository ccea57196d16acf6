import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Focus, Runner } from './runner.ts';

interface Test {
  file?: string;
  err?: unknown;
  titlePath(): string[];
}

interface Suite {
  tests: Test[];
  suites: Suite[];
}

const HOOKS = 'mishap.mochaHooks';

/** The arguments that give Mocha the probe's root hooks. It takes those only from a file. */
export function mochaArguments(folder: string): string[] {
  const file = join(folder, `mocha-${process.pid}.cjs`);
  writeFileSync(file, `exports.mochaHooks = process[Symbol.for('${HOOKS}')];`);
  return ['--require', file];
}

export function mocha({ file, names }: Focus): Runner {
  let current: Test | undefined;
  let onFailure: ((error: unknown) => void) | undefined;

  // A `--grep` would clash with the user's own, which may be in a file.
  function keepFocus(suite: Suite): void {
    suite.tests = suite.tests.filter(
      (test) => test.file === file && (names.length === 0 || `${test.titlePath()}` === `${names}`),
    );
    suite.suites.forEach(keepFocus);
  }

  const hooks = {
    beforeAll(this: { test: { parent: Suite } }) {
      if (file) keepFocus(this.test.parent);
    },
    beforeEach(this: { currentTest: Test }) {
      current = this.currentTest;
    },
    afterEach() {
      if (current?.err) onFailure?.(current.err);
      current = onFailure = undefined;
    },
  };
  Object.defineProperty(process, Symbol.for(HOOKS), { value: hooks });
  return {
    name: 'Mocha',
    file: () => current?.file,
    current: () => current,
    describe: (test) => ({
      names: (test as Test).titlePath(),
      isDone: () => current !== test,
      onFailure(listener) {
        onFailure = listener;
      },
    }),
  };
}
