import { readFileSync } from 'node:fs';

/** The lines of a place's file, up to and with its own. None if the file cannot be read. */
export function sourceUpTo(place: string): string[] {
  const [, file = '', line] = /^(.*):(\d+):\d+$/.exec(place) ?? [];
  try {
    return readFileSync(file, 'utf8').split('\n', Number(line));
  } catch {
    return [];
  }
}

export const sourceAt = (place: string): string => sourceUpTo(place).at(-1) ?? '';

/** The heading of a function whose first parameter is for an error. */
export const TAKES_ERROR: RegExp =
  /(?:function\s*[\w$]*\s*)?(?:\(\s*(?:e|err|error)\b[^()]*\)\s*(?:=>|\{)|\berr(?:or)?\s*=>)/;
