import { ENTRY } from '@mishap/node/command';
import { type NodeTest, watchNodeTests } from '@mishap/node/internal';
import type { Runner } from './runner.ts';

/** node:test, which takes no name pattern from the environment. So the other tests are skipped here. */
export function nodeTest(focus: readonly string[]): Runner {
  let found = false;
  const current = watchNodeTests({
    onFound() {
      found = true;
    },
    // The test itself, those that it is in, and those in it.
    wants: (names) => names.slice(0, focus.length).every((name, i) => name === focus[i]),
  });
  return {
    file: () => (found && ENTRY) || undefined,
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
