import { relative, resolve, sep } from 'node:path';
import vm from 'node:vm';
import { patchMethod } from '@mishap/adapter';
import { ENTRY, realPath } from '@mishap/node/command';
import type { Environment } from '@mishap/node/internal';
import type { Orders } from '../../command/log.ts';
import { focusedArguments, runnerCommand } from './arguments.ts';
import { isJest, jest } from './jest.ts';
import { nodeTest } from './node-test.ts';
import type { Realm, Runner, RunningTest } from './runner.ts';
import { isVitest, vitest } from './vitest.ts';

/** Tells a process which test has started it. */
const STARTED_BY = 'MISHAP_TEST';

const { setTimeout } = globalThis;

const startedBy = (): string[] | undefined =>
  JSON.parse(process.env[STARTED_BY] ?? 'null') ?? undefined;

/** `node --test` gives each file a process, and takes one that ends at once for a pass. */
export function isFileLeftOut({ cwd, focus: [name] = [] }: Orders): boolean {
  if (!process.env.NODE_TEST_CONTEXT || !name || startedBy()) return false;
  return resolve(cwd, name) !== ENTRY;
}

/** Whatever test runner is at work in this process. With none, or one that is not known, there are no tests. */
export class Tests {
  private readonly cwd: string;
  private readonly runners: Runner[];
  private readonly startedBy: string[] | undefined = startedBy();
  private sandbox = globalThis as Realm;
  /** The newest context, until it turns out to be a runner's sandbox. */
  private candidate: Realm | undefined;

  constructor({ cwd, focus = [] }: Orders, onRealm: (realm: Realm) => void) {
    this.cwd = cwd;
    const [name, ...names] = this.startedBy ? [] : focus;
    const file = name && resolve(cwd, name);
    const command = !this.startedBy && runnerCommand(ENTRY);
    if (command)
      process.argv.push(...focusedArguments(command, process.argv.splice(2), file, names));

    patchMethod(vm, 'createContext', (create) => (...args) => {
      const context = create(...args);
      this.candidate = vm.runInContext('this', context);
      onRealm(this.candidate as Realm);
      return context;
    });
    const realm = () => this.realm();
    this.runners = this.startedBy ? [] : [vitest(realm), jest(realm), nodeTest(names)];
  }

  /** The absolute path of the test file that is under way here. */
  file(): string | undefined {
    for (const runner of this.runners) {
      const file = runner.file();
      if (file) return file;
    }
    return undefined;
  }

  /** An object that changes when the next test begins. */
  marker(): object | undefined {
    for (const runner of this.runners) {
      const current = runner.current();
      if (current) return current;
    }
    return undefined;
  }

  running(): RunningTest | undefined {
    const marker = this.marker();
    return marker && this.runners.find((runner) => runner.current() === marker)?.describe(marker);
  }

  /** The file and the names of the test that a call belongs to. */
  id(): string[] | undefined {
    const file = this.file();
    if (!file) return this.startedBy;
    const name = relative(this.cwd, realPath(file)).replaceAll(sep, '/');
    return [name, ...(this.running()?.names ?? [])];
  }

  /** Variables by which the calls of a child belong to the test that starts it. */
  forChildren(): Environment | undefined {
    const id = this.id();
    // The runner's own process has a test for each file, and starts the processes for them.
    const isRunner = process.execArgv.includes('--test') && !process.env.NODE_TEST_CONTEXT;
    return id && !isRunner ? { [STARTED_BY]: JSON.stringify(id) } : undefined;
  }

  /** Whether the test has put timers of its own in place of the real ones, so that a wait cannot end. */
  fakesTimers(): boolean {
    const realm = this.realm();
    const isFake = 'clock' in realm.setTimeout || '_isMockFunction' in realm.setTimeout;
    return isFake || (realm === globalThis && realm.setTimeout !== setTimeout);
  }

  private realm(): Realm {
    const { candidate } = this;
    if (candidate && (isJest(candidate) || isVitest(candidate))) {
      this.sandbox = candidate;
      this.candidate = undefined;
    }
    return this.sandbox;
  }
}
