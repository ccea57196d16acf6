import { fileURLToPath } from 'node:url';
import type { Runner } from './runner.ts';

type Hook = (title: string, run: (context: { title: string }) => void) => void;

export interface Ava {
  meta: { file: string };
  serial: { beforeEach: Hook; afterEach: { always: Hook } };
}

/** AVA, in the worker of one file. A hook's title is its own, then ` for `, then its test's. */
export function ava({ meta, serial }: Ava): Runner {
  let current: { names: string[] } | undefined;
  serial.beforeEach('mishap', ({ title }) => {
    current = { names: [title.replace(/^.*? for /s, '')] };
  });
  serial.afterEach.always('mishap', () => {
    current = undefined;
  });
  const file = fileURLToPath(meta.file);
  return {
    name: 'AVA',
    file: () => file,
    current: () => current,
    describe: (test) => ({
      names: (test as { names: string[] }).names,
      isDone: () => current !== test,
    }),
  };
}
