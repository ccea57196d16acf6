import { readFileSync } from 'node:fs';

/** The line of a place, and so many `more`. Empty if the file cannot be read. */
export function sourceAt(place: string, more = 0): string {
  const [, file = '', line] = /^(.*):(\d+):\d+$/.exec(place) ?? [];
  try {
    const lines = readFileSync(file, 'utf8').split('\n');
    return lines.slice(Number(line) - 1, Number(line) + more).join('\n');
  } catch {
    return '';
  }
}

/** The heading of a function whose first parameter is for an error. */
export const TAKES_ERROR: RegExp =
  /(?:function\s*[\w$]*\s*)?(?:\(\s*(?:e|err|error)\b[^()]*\)\s*(?:=>|\{)|\berr(?:or)?\s*=>)/;
