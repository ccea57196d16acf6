export const ID = ':id';

const MAX_DEPTH = 16;

/** As in `users`, `oauth2`, `ec2Instances` and `v1beta2`. */
const WORD = /^(?:v\d{1,2}[a-z]{0,5}\d?|[a-z]{1,40}(?:\d{1,2}[a-z]{0,20})?|\$[a-z]{1,20}|)$/i;
const HEX = /^(?=.*\d)[\da-f]{6,}$|^[a-f]{10,}$/i;
const EXTENSION = /^[^@%]+?((?:\.[a-z]{2,5}){1,2})$/;

/** Letters alone may be a token too. Words are longer than that, and have vowels. */
function isRandom(word: string): boolean {
  if (word.length < 10) return false;
  const parts = word.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return word.length < 3 * parts.length || parts.some((part) => /[^aeiouy]{6}|.{25}/i.test(part));
}

const isName = (segment: string) =>
  segment.length <= 120 &&
  segment.split(/[._~:-]/).every((word) => WORD.test(word) && !HEX.test(word) && !isRandom(word));

/** A path with `:id` for each segment that is not made of words. It may be a number, an address or a secret. */
export function foldIds(path: string): string {
  const fold = (segment: string, depth: number) => {
    if (depth === MAX_DEPTH) return '**';
    return isName(segment) ? segment : ID + (EXTENSION.exec(segment)?.[1] ?? '');
  };
  return path
    .split('/', MAX_DEPTH + 1)
    .map(fold)
    .join('/');
}
