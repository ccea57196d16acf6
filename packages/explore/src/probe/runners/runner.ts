export interface RunningTest {
  /** Its suites' names, then its own. */
  names: string[];
  isDone(): boolean;
  onFailure?(listener: (error: unknown) => void): void;
}

/** A test runner, from inside the process that runs its tests. */
export interface Runner {
  readonly name: string;
  /** The test file that is under way. Nothing, if this runner is not at work here. */
  file(): string | undefined;
  /** The runner's own object for the test under way. This is asked for every promise. */
  current(): object | undefined;
  describe(current: object): RunningTest;
}

/** The globals of a process, or of the sandbox in which a runner puts each file. */
export type Realm = typeof globalThis & Record<PropertyKey, unknown>;

/** The names of a test and of those above it, which are known by `parentOf`. */
export function namesOf<T extends { name: string }>(
  test: T | undefined,
  parentOf: (test: T) => T | undefined,
): string[] {
  return test ? [...namesOf(parentOf(test), parentOf), test.name] : [];
}

/** What is to run alone: a file, or one test of it by its names. With no file, everything runs. */
export interface Focus {
  file: string | undefined;
  names: readonly string[];
}

export const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
