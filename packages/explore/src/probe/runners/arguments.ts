import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { type Focus, literal } from './runner.ts';

type Kind = 'vitest' | 'jest' | 'mocha' | 'ava' | 'tap16' | 'tap';

/** The script of each runner's command. */
const COMMANDS: Record<Kind, RegExp> = {
  vitest: /[\\/]vitest[\\/]vitest\.mjs$/,
  jest: /[\\/]jest(-cli)?[\\/]bin[\\/]jest\.js$/,
  mocha: /[\\/]mocha[\\/]bin[\\/]_?mocha(\.js)?$/,
  ava: /[\\/]ava[\\/]entrypoints[\\/]cli\.m?js$/,
  tap16: /[\\/]tap[\\/]bin[\\/]run\.js$/,
  tap: /[\\/]tap[\\/]dist[\\/]esm[\\/]run\.mjs$/,
};

/** Which runner's command a script is. */
export const runnerCommand = (script: string): Kind | undefined =>
  (Object.keys(COMMANDS) as Kind[]).find((kind) => COMMANDS[kind].test(script));

const SWITCH =
  /^(-i|--(no-.*|run|ci|globals|silent|verbose|colors|coverage|runInBand|forceExit|passWithNoTests|serial|tap))$/;

/** A flag that is not known may take one. Then a filter stays, which only costs time. */
const takesValue = (arg: string) => /^-[^=]*$/.test(arg) && !SWITCH.test(arg);

/** Takes a flag out, since a runner may refuse one twice. */
function withoutFlag(args: readonly string[], flag: RegExp, hasValue: boolean): string[] {
  const isFlag = (arg = '') => flag.test(arg.replace(/=.*/s, ''));
  const isValue = (i: number) => hasValue && isFlag(args[i - 1]) && !args[i - 1]?.includes('=');
  return args.filter((arg, i) => !isFlag(arg) && !isValue(i));
}

/** Filters add up, so the user's own would bring the other files back. */
function withoutFiles(args: readonly string[], file: string): string[] {
  const isFilter = (arg: string, i: number) =>
    !/^(-|run$)/.test(arg) &&
    !takesValue(args[i - 1] ?? '') &&
    (existsSync(arg) || file.includes(arg) || arg.includes('*'));
  return args.filter((arg, i) => !isFilter(arg, i));
}

function forVitestOrJest(kind: Kind, given: readonly string[], { file, names }: Focus): string[] {
  let args = withoutFlag(given, /^--max-?concurrency$/i, true);
  const added = ['--maxConcurrency=1'];
  if (names.length > 0) {
    args = withoutFlag(args, /^(-t|--test-?name-?pattern)$/i, true);
    added.push(`--testNamePattern=^\\s*${names.map(literal).join(' (?:> )?')}$`);
  }
  if (file) {
    // Another runner in the script has no such file.
    args = withoutFlag(
      withoutFiles(args, file),
      /^--(coverage(\.enabled)?|pass-?with-?no-?tests)$/i,
      false,
    );
    const byPath = kind === 'vitest' || args.includes('--runTestsByPath');
    const coverage = kind === 'vitest' ? '--coverage.enabled=false' : '--coverage=false';
    // First, since a flag before it may take any number of values.
    args.splice(args[0] === 'run' ? 1 : 0, 0, byPath ? file : `${literal(file)}$`);
    added.push('--passWithNoTests', coverage);
  }
  return [...args, ...added];
}

function forAva(given: readonly string[], { file, names: [title] }: Focus): string[] {
  const args = title ? withoutFlag(given, /^(-m|--match)$/, true) : given;
  // In a pattern, `!` and `\` are special, and `*` takes them too.
  const match = title ? [`--match=${title.replace(/^!|\\/g, '*')}`] : [];
  return [
    ...(file ? [relative('.', file), ...withoutFiles(args, file)] : args),
    ...match,
    '--serial',
  ];
}

function forTap(kind: Kind, given: readonly string[], { file }: Focus): string[] {
  if (!file) return [...given];
  const coverage =
    kind === 'tap'
      ? ['--disable-coverage', '--allow-empty-coverage']
      : ['--no-check-coverage', '--no-coverage'];
  return [
    ...withoutFlag(withoutFiles(given, file), /^--(100|(check-)?coverage)$/, false),
    ...coverage,
    relative('.', file),
  ];
}

/**
 * The arguments with which a runner runs one test at a time, and only those of the focus. One file cannot meet
 * a threshold for coverage, so that goes. They are set inside the runner's process, so that it works through `npm test`.
 */
export function focusedArguments(
  kind: Exclude<Kind, 'mocha'>,
  given: readonly string[],
  focus: Focus,
): string[] {
  if (kind === 'ava') return forAva(given, focus);
  return (kind.startsWith('tap') ? forTap : forVitestOrJest)(kind, given, focus);
}
