import { patchMethod } from '@mishap/adapter';
import { namesOf, type Realm, type Runner } from './runner.ts';

interface Block {
  name: string;
  parent?: Block;
}

interface Test extends Block {
  /** Each is an error, or a list that begins with one. */
  errors: unknown[];
}

const MATCHERS = Symbol.for('$$jest-matchers-object');

export const isJest = (realm: Realm): boolean => MATCHERS in realm;

/** Reads the private state of jest-circus, which is in each file's sandbox. */
export function jest(realm: () => Realm): Runner {
  const keys = new WeakMap<Realm, symbol>();

  function current(): Test | undefined {
    const sandbox = realm();
    if (!isJest(sandbox)) return undefined;
    const key =
      keys.get(sandbox) ??
      Object.getOwnPropertySymbols(sandbox).find((one) => one.description === 'JEST_STATE_SYMBOL');
    if (key) keys.set(sandbox, key);
    return (key && Object(sandbox[key]).currentlyRunningTest) ?? undefined;
  }

  return {
    name: 'Jest',
    file: () => Object(realm()[MATCHERS]).state?.testPath,
    current,
    describe(running) {
      const test = running as Test;
      return {
        // The root block has a name too.
        names: namesOf<Block>(test, ({ parent }) => parent).slice(1),
        isDone: () => current() !== test,
        onFailure(listener) {
          patchMethod(test.errors, 'push', (push) => (...errors) => {
            listener([errors[0]].flat()[0]);
            return push.apply(test.errors, errors);
          });
        },
      };
    },
  };
}
