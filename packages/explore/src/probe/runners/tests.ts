import { isAbsolute, relative, resolve, sep } from 'node:path';
import vm from 'node:vm';
import { patchMethod } from '@mishap/adapter';
import { ENTRY, realPath } from '@mishap/node/command';
import type { Environment } from '@mishap/node/internal';
import type { Log } from '../../command/log.ts';
import type { Orders } from '../../command/orders.ts';
import { OTHER_RUNNERS } from '../libraries.ts';
import { isIn } from '../places.ts';
import { isTestFile } from '../test-files.ts';
import { focusedArguments, runnerCommand } from './arguments.ts';
import { ava } from './ava.ts';
import { isJest, jest } from './jest.ts';
import { mocha, mochaArguments } from './mocha.ts';
import { nodeTest } from './node-test.ts';
import type { Realm, Runner, RunningTest } from './runner.ts';
import { tap, tapGrep } from './tap.ts';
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
  /** Whether this is a runner's own process, in which tests run only now and then. */
  readonly startsWorkers: boolean;
  private readonly cwd: string;
  private readonly log: Log;
  private readonly runners: Runner[];
  private readonly startedBy: string[] | undefined = startedBy();
  private sandbox = globalThis as Realm;
  /** The newest context, until it turns out to be a runner's sandbox. */
  private candidate: Realm | undefined;

  constructor({ cwd, focus: given = [] }: Orders, log: Log, onRealm: (realm: Realm) => void) {
    this.cwd = cwd;
    this.log = log;
    const [name, ...names] = this.startedBy ? [] : given;
    const focus = { file: name && resolve(cwd, name), names };
    const command = !this.startedBy && runnerCommand(ENTRY);
    // Mocha runs its tests in its own process.
    this.startsWorkers = Boolean(command) && command !== 'mocha';
    if (command === 'mocha') process.argv.push(...mochaArguments(log.folder));
    else if (command)
      process.argv.push(...focusedArguments(command, process.argv.splice(2), focus));
    if (focus.file === ENTRY && names.length > 0) process.env.TAP_GREP = tapGrep(focus);

    patchMethod(vm, 'createContext', (create) => (...args) => {
      const context = create(...args);
      this.candidate = vm.runInContext('this', context);
      onRealm(this.candidate as Realm);
      return context;
    });
    const realm = () => this.realm();
    this.runners = this.startedBy
      ? []
      : [vitest(realm), jest(realm), mocha(focus), nodeTest(focus)];
  }

  /** For a runner that is known only once its module has loaded. */
  readonly loaded = (name: string, exported: never): void => {
    if (
      this.startedBy ||
      this.startsWorkers ||
      this.runners.some((one) => one.name.toLowerCase() === name)
    )
      return;
    this.runners.unshift((name === 'ava' ? ava : tap)(Object(exported).default ?? exported));
    this.log.add({ type: 'edited', edit: 'runners' });
  };

  /** Whether a file, or a place in one, belongs to the tests and not to the code under them. */
  owns(place: string): boolean {
    const file = this.file();
    return (
      place === file || isIn(file, place) || (isAbsolute(place) && isTestFile(place, this.cwd))
    );
  }

  /** For a call that belongs to no test. */
  noteUnknownRunner(): void {
    const runner = OTHER_RUNNERS.exec([ENTRY, ...process.argv].join(' '))?.[1];
    if (runner) this.log.add({ type: 'unheld', runner: runner.replace('@', '') });
  }

  /** The runner's own time limit has ended a test. */
  noteTimeLimit(): void {
    this.log.add({
      type: 'unheld',
      runner: `this version of ${this.runners.find((one) => one.file())?.name}`,
    });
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
    return id && (!isRunner || id.length > 1) ? { [STARTED_BY]: JSON.stringify(id) } : undefined;
  }

  /** Whether the test has put timers of its own in place of the real ones, so that a wait cannot end. */
  fakesTimers(): boolean {
    const realm = this.realm();
    const isFake = 'clock' in realm.setTimeout || '_isMockFunction' in realm.setTimeout;
    return isFake || (realm === globalThis && realm.setTimeout !== setTimeout);
  }

  realm(): Realm {
    const { candidate } = this;
    if (candidate && (isJest(candidate) || isVitest(candidate))) {
      this.sandbox = candidate;
      this.candidate = undefined;
    }
    return this.sandbox;
  }
}
