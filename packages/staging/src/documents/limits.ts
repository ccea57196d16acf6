/** Of a document as it is stored, and again with its aliases expanded. */
export const MAX_BYTES: number = 2 ** 20;
/** A document at the limit must still have room for the line that stops it. */
export const SWITCH_ROOM = 64;
export const MAX_RULES = 10_000;
/** Lists and maps within one another. */
export const MAX_DEPTH = 32;
/** On one call: the effects that run, and the request with its copies. */
export const MAX_EFFECTS = 1000;
export const MAX_REQUESTS = 1001;

export const TOO_LARGE = 'the document is over 1 MiB; use fewer or smaller rules';
export const TOO_DEEP: string = `the document is nested more than ${MAX_DEPTH} levels deep; flatten it`;
export const TOO_MANY =
  'there are over 10,000 rules, or items in one list; merge some with patterns';
