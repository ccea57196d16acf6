import { createHook } from 'node:async_hooks';
import { patchMethod } from '@mishap/adapter';

/** A test, suite or hook of node:test. Only Node 24 and later tell of them in public. */
interface Test {
  name: string;
  parent: Test | null;
  /** Where it is defined. */
  loc?: { file: string };
  hookType?: string | undefined;
  concurrency: number;
  fn: unknown;
  run(): Promise<void>;
  start(): unknown;
  skip(): void;
  fail(error: unknown): void;
}

export interface NodeTest {
  /** Its suites' names, then its own. */
  readonly names: string[];
  /** That of its outermost suite. */
  readonly file: string | undefined;
  done: boolean;
  onFailure?(error: unknown): void;
}

export interface NodeTestListener {
  /** The process has begun to define tests. */
  onFound(): void;
  /** Whether to run a test. */
  wants(test: NodeTest): boolean;
}

const namesOf = (test: Test): string[] => (test.parent ? [...namesOf(test.parent), test.name] : []);

const fileOf = (test: Test): string | undefined =>
  test.parent?.parent ? fileOf(test.parent) : test.loc?.file;

/** Makes node:test run one test at a time, and returns a function that gives the one under way. */
export function watchNodeTests(listener: NodeTestListener): () => NodeTest | undefined {
  const running: NodeTest[] = [];
  const known = new WeakMap<Test, NodeTest>();

  function follow(prototype: Test): void {
    patchMethod(
      prototype,
      'start',
      (start) =>
        function (this: Test) {
          // The runner's own process has a test for each file, and those may overlap.
          if (this.parent && this.constructor.name !== 'FileTest') this.parent.concurrency = 1;
          return start.call(this);
        },
    );
    patchMethod(
      prototype,
      'fail',
      (fail) =>
        function (this: Test, error) {
          // Node wraps the test's own error.
          known.get(this)?.onFailure?.(Object(error).cause ?? error);
          fail.call(this, error);
        },
    );
    // A suite has a `run` of its own.
    patchMethod(
      prototype,
      'run',
      (run) =>
        async function (this: Test) {
          if (!this.parent || this.constructor.name !== 'Test') return run.call(this);
          const test = { names: namesOf(this), file: fileOf(this), done: false };
          if (!listener.wants(test)) Object.assign(this, { fn() {} }).skip();
          known.set(this, test);
          running.push(test);
          await run.call(this);
          test.done = true;
          running.splice(running.indexOf(test), 1);
        },
    );
  }

  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test') return;
      hook.disable();
      // The first is the root, which is a plain test.
      const prototype = Object.getPrototypeOf(resource);
      if (!['run', 'start', 'skip', 'fail'].every((name) => Object.hasOwn(prototype, name))) return;
      follow(prototype);
      listener.onFound();
    },
  }).enable();
  return () => running.at(-1);
}
