import { ENTRY } from '@mishap/node/command';
import { type Focus, literal, namesOf, type Runner } from './runner.ts';

export interface TapTest {
  name: string;
  parent?: TapTest | undefined;
  beforeEach(hook: (test: TapTest) => void): void;
  afterEach(hook: (test: TapTest) => void): void;
}

/** tap reads it as it loads: one pattern for each level of tests. */
export const tapGrep = ({ names }: Focus): string =>
  names.map((name) => `/^${literal(name).replaceAll('\n', '\\n')}$/`).join('\n');

/** tap, in the process of one file. Its tests nest, and the root's hooks run for all of them. */
export function tap(root: TapTest): Runner {
  const running: TapTest[] = [];
  root.beforeEach((test) => void running.push(test));
  root.afterEach((test) => void running.splice(running.indexOf(test) >>> 0, 1));
  return {
    name: 'tap',
    file: () => ENTRY,
    current: () => running.at(-1),
    describe: (test) => ({
      names: namesOf(test as TapTest, ({ parent }) => parent).slice(1),
      isDone: () => !running.includes(test as TapTest),
    }),
  };
}
