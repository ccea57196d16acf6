/** How much of a statement the journal shows. */
export const SHOWN = 200;
/** Enough to fill that, however long the literals are. */
const READ = 4096;

const LEADING = /^(?:[\s(;]+|--.*|\/\*[\s\S]*?\*\/)*/;

/** A statement as matchers see it: from its first word on, with each run of white space as one space. */
export const plainSql = (sql: string): string =>
  sql
    .replace(LEADING, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trimEnd();

/** The first keyword of a plain statement, in capitals. */
const keywordOf = (sql: string): string =>
  /^[a-z]{1,20}\b/i.exec(sql)?.[0].toUpperCase() ?? 'UNKNOWN';

/** What matchers see of a statement. */
export function callOf(sql: string): { path: string; method: string } {
  const path = plainSql(sql);
  return { path, method: keywordOf(path) };
}

/**
 * Names and parameters, which are kept, and then all that may hold data. Where the end of a literal or a
 * comment is in doubt, as after a backslash or `--` on a line that has been joined, all the rest goes too.
 */
const TOKENS =
  /("[^"]*"|\$\d+|[a-z_\u0080-\uffff][\w$\u0080-\uffff]*)|'(?:[^'\\]|'')*'(?!')|\$([^\s$]*)\$[\s\S]*?\$\2\$|\/\*(?:(?!\/\*)[\s\S])*?\*\/|\.?\d[\w.]*|(?:['$"]|--|\/\*)[\s\S]*/gi;

/** A name may be made of an id too, as a savepoint's or a channel's is. */
const IDS =
  /[\da-f]{8}(?:[-_]?[\da-f]{4}){3}[-_]?[\da-f]{12}|(?=[a-f]*\d)[\da-f]{12,}|(?<![$\d])\d{4,}/gi;

/** A statement with `?` for each literal and comment, and one for a list of them. */
export const sqlShape = (sql: string): string =>
  sql
    .slice(0, READ)
    .replace(TOKENS, (_, name) => name?.replace(IDS, '?') ?? '?')
    .replace(/\?(?: ?, ?\?)+/g, '?')
    .replace(/\(\?\)(?: ?, ?\(\?\))+/g, '(?)')
    .slice(0, SHOWN);
