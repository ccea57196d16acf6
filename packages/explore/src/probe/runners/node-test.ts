import { fileURLToPath } from 'node:url';
import { ENTRY } from '@mishap/node/command';
import { type NodeTest, watchNodeTests } from '@mishap/node/internal';
import type { Focus, Runner } from './runner.ts';

/** With `--test-isolation=none`, the runner's own process runs the tests of every file. */
const IS_RUNNER = process.execArgv.includes('--test') && !process.env.NODE_TEST_CONTEXT;

const fileOf = (test: NodeTest | undefined) => {
  if (!IS_RUNNER) return ENTRY;
  return test?.file?.startsWith('file:') ? fileURLToPath(test.file) : test?.file;
};

/** node:test, which takes no name pattern from the environment. So the other tests are skipped here. */
export function nodeTest({ file, names: focus }: Focus): Runner {
  let found = false;
  const current = watchNodeTests({
    onFound() {
      found = true;
    },
    // The test itself, those that it is in, and those in it.
    wants: (test) =>
      (!IS_RUNNER || !file || fileOf(test) === file) &&
      test.names.slice(0, focus.length).every((name, i) => name === focus[i]),
  });
  return {
    name: 'node:test',
    file: () => (found && fileOf(current())) || undefined,
    current,
    describe(running) {
      const test = running as NodeTest;
      return {
        names: test.names,
        isDone: () => test.done,
        onFailure(listener) {
          test.onFailure = listener;
        },
      };
    },
  };
}
