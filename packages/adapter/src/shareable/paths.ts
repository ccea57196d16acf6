import { isName } from './names.ts';

export const ID = ':id';

const MAX_DEPTH = 16;
const EXTENSION = /^[^@%]+?((?:\.[a-z]{2,5}){1,2})$/;

function fold(path: string, isKept: (segment: string) => boolean): string {
  const folded = (segment: string, depth: number) => {
    if (depth === MAX_DEPTH) return '**';
    return isKept(segment) ? segment : ID + (EXTENSION.exec(segment)?.[1] ?? '');
  };
  return path
    .split('/', MAX_DEPTH + 1)
    .map(folded)
    .join('/');
}

/** A path with `:id` for each segment that is not made of words. It may be a number, an address or a secret. */
export const foldIds = (path: string): string => fold(path, isName);

/** For a message, which may end up in a log. Short ids stay, so that the reader can tell calls apart. */
export const foldTokens = (path: string): string =>
  fold(path, (segment) => segment.length <= 6 || isName(segment));
