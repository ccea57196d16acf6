import { existsSync } from 'node:fs';

type Kind = 'vitest' | 'jest';

/** Which runner's command a script is. */
export function runnerCommand(script: string): Kind | undefined {
  if (/[\\/]vitest[\\/]vitest\.mjs$/.test(script)) return 'vitest';
  return /[\\/]jest(-cli)?[\\/]bin[\\/]jest\.js$/.test(script) ? 'jest' : undefined;
}

const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const SWITCH =
  /^(-i|--(no-.*|run|ci|globals|silent|verbose|colors|coverage|runInBand|forceExit|passWithNoTests))$/;

/** A flag that is not known may take one. Then a filter stays, which only costs time. */
const takesValue = (arg: string) => /^-[^=]*$/.test(arg) && !SWITCH.test(arg);

/** Takes a flag out, since neither runner accepts one twice. */
function withoutFlag(args: readonly string[], flag: RegExp, hasValue: boolean): string[] {
  const isFlag = (arg = '') => flag.test(arg.replace(/=.*/s, ''));
  const isValue = (i: number) => hasValue && isFlag(args[i - 1]) && !args[i - 1]?.includes('=');
  return args.filter((arg, i) => !isFlag(arg) && !isValue(i));
}

/**
 * The arguments with which a runner runs one test at a time, and only `file` or its test `names` if
 * those are given. They are set inside the runner's process, so that it works through `npm test`.
 */
export function focusedArguments(
  kind: Kind,
  given: readonly string[],
  file: string | undefined,
  names: readonly string[],
): string[] {
  let args = withoutFlag(given, /^--max-?concurrency$/i, true);
  const added = ['--maxConcurrency=1'];
  if (names.length > 0) {
    args = withoutFlag(args, /^(-t|--test-?name-?pattern)$/i, true);
    added.push(`--testNamePattern=^\\s*${names.map(literal).join(' (?:> )?')}$`);
  }
  if (file) {
    // Filters add up, so the user's own would bring the other files back.
    const isFilter = (arg: string, i: number) =>
      !/^(-|run$)/.test(arg) &&
      !takesValue(args[i - 1] ?? '') &&
      (existsSync(arg) || file.includes(arg));
    args = args.filter((arg, i) => !isFilter(arg, i));
    // One file cannot meet a threshold for coverage, and another runner in the script has no such file.
    args = withoutFlag(args, /^--(coverage(\.enabled)?|pass-?with-?no-?tests)$/i, false);
    const byPath = kind === 'vitest' || args.includes('--runTestsByPath');
    const coverage = kind === 'vitest' ? '--coverage.enabled=false' : '--coverage=false';
    added.push('--passWithNoTests', coverage, byPath ? file : `${literal(file)}$`);
  }
  return [...args, ...added];
}
