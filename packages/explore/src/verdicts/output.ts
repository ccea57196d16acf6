// How a program's output differs from what its runs without faults share.
import { stripVTControlCharacters } from 'node:util';
import type { Run } from '../command/run.ts';
import { GATEWAY_PAGE } from '../engine/faults.ts';

/** Two quick runs may agree on these by chance, and a run that skips time would not. */
const TIMES =
  /\d{4}-\d\d-\d\d[T ]?|\b\d\d?[/.]\d\d?[/.]\d{4}\b|\b\d\d?:\d\d(?::\d\d)?(?:[.,]\d+)?(?:Z|\s?[AP]M)?|\b1\d{9}(?:\d{3})?\b|\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? \w{2,3} \w{2,3} \d{4}|\b\d+(?:\.\d+)?\s?(?:[mµn]?s|m|h|(?:milli)?seconds?|secs?|min(?:ute)?s?|[kM]?B\/s)\b|(?<=\b(?:elapsed|duration|took|latency|time)\w*\W{1,4})[\d.]+/gi;

/** Words by which a line tells of a failure, or of the trouble that it took. */
const TROUBLE =
  /error|exception|\berr\b|fail|reject|retr(?:y|ie)|attempt|\btries|warn|abort|time[d -]*out|unavailable|too many|refused|reset|terminated|hang up|fall(?:ing|en)?[ -]?back|could not|couldn't|cannot|\bE[A-Z]{4}|\b(?:429|503)\b|\b(?:ok|success)\W{1,4}false/i;

export interface OutputChange {
  /** Lines that every run without faults printed. */
  missing: string[];
  /** New lines that tell of trouble, and the others. */
  notes: string[];
  extra: string[];
}

const linesOf = (text: string) =>
  stripVTControlCharacters(text)
    .split(/\r?\n/)
    .filter((line) => line.trim());

const wordsOf = (line: string) => line.replace(TIMES, '0').split(/([^\p{L}\p{N}]+)/u);

/** A line that the runs share, with nothing for each word in which they differ. */
interface Expected {
  line: string;
  words: (string | undefined)[];
}

/** Takes from `lines` one that fits each of `expected`. Gives those that none fits, and the lines that are left. */
function pair(expected: Expected[], lines: string[]): [Expected[], Expected[]] {
  const left = new Map<string, Expected[]>();
  for (const line of lines) {
    const words = wordsOf(line);
    const same = left.get(words.join('')) ?? [];
    left.set(words.join(''), same);
    same.push({ line, words });
  }
  const unpaired = expected.filter(
    ({ words }) => words.includes(undefined) || !left.get(words.join(''))?.pop(),
  );
  const rest = [...left.values()].flat();
  const unmet = unpaired.filter(({ words }) => {
    const fits = (one: Expected) =>
      one.words.length === words.length &&
      words.every((word, i) => word === undefined || word === one.words[i]);
    const at = words.includes(undefined) ? rest.findIndex(fits) : -1;
    return at < 0 || !rest.splice(at, 1);
  });
  return [unmet, rest];
}

/** What the texts share, and how many lines of each are beyond that. */
function shared([first = '', ...others]: string[]): { expected: Expected[]; loose: number } {
  let expected: Expected[] = linesOf(first).map((line) => ({ line, words: wordsOf(line) }));
  let loose = 0;
  for (const other of others) {
    const [unmet, rest] = pair(expected, linesOf(other));
    const odd = new Set(unmet);
    const masked = unmet.flatMap(({ line, words }) => {
      const at = rest.findIndex((one) => one.words.length === words.length);
      const [twin] = at < 0 ? [] : rest.splice(at, 1);
      return twin
        ? { line, words: words.map((word, i) => (word === twin.words[i] ? word : undefined)) }
        : [];
    });
    loose += Math.max(unmet.length - masked.length, rest.length);
    expected = [...expected.filter((one) => !odd.has(one)), ...masked];
  }
  return { expected, loose };
}

export function outputChange(
  run: Run,
  usual: readonly Run[],
  stream: 'stdout' | 'stderr',
): OutputChange {
  const { expected, loose } = shared(usual.map((one) => one[stream]));
  const [unmet, rest] = pair(expected, linesOf(run[stream]));
  const notes: string[] = [];
  const extra: string[] = [];
  let isNote = false;
  for (const { line } of rest) {
    // A program that prints the gateway's page has taken it for data. What is indented belongs to the line above.
    isNote =
      TROUBLE.test(line.replace(GATEWAY_PAGE.trim(), '')) || (isNote && /^[\s}\]]/.test(line));
    (isNote ? notes : extra).push(line);
  }
  const missing = unmet
    .map(({ line }) => line)
    .filter((line) => !/retr(y|ie)|attempt|\btries/i.test(line));
  return { missing, notes, extra: extra.slice(loose) };
}
