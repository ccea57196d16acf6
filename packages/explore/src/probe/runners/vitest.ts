import { namesOf, type Realm, type Runner } from './runner.ts';

interface Task {
  type: string;
  name: string;
  suite?: Task;
  /** Only a file has it. */
  filepath?: string;
  result?: { errors?: unknown[] };
  onFailed?: (() => void)[];
}

/** Vitest's private state in a worker. */
interface Worker {
  filepath?: string;
  current?: Task;
}

export const isVitest = (realm: Realm): boolean => '__vitest_worker__' in realm;

export function vitest(realm: () => Realm): Runner {
  const worker = () => realm().__vitest_worker__ as Worker | undefined;
  return {
    name: 'Vitest',
    file: () => worker()?.filepath,
    current() {
      const task = worker()?.current;
      return task?.type === 'test' ? task : undefined;
    },
    describe(current) {
      const task = current as Task;
      return {
        names: namesOf(task, ({ suite }) => (suite?.filepath ? undefined : suite)),
        isDone: () => worker()?.current !== task,
        onFailure(listener) {
          task.onFailed ??= [];
          task.onFailed.push(() => listener(task.result?.errors?.[0]));
        },
      };
    },
  };
}
