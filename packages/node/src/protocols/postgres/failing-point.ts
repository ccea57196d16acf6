import { plainSql } from './sql.ts';

/** A semicolon, the start of a comment, or a name or a literal, in which neither counts. One that is cut short runs to the end. */
const TOKEN =
  /;|\/\*|--[^\r\n]*|e'(?:[^'\\]|\\[\s\S]|'')*'?|'[^']*'?|"[^"]*"?|(\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$)[\s\S]*?(?:\1|$)|[\w\u0080-\uffff][\w$\u0080-\uffff]*/gi;

const BEGINS = /^(begin|start transaction)\b/i;
const COMMITS = /^(commit|end|prepare transaction)\b/i;
const ROLLS_BACK = /^(abort|rollback(?!( work| transaction)? to\b))\b/i;
/** These store nothing, but decide what a failure after them undoes. */
const STEERS = /^(begin|start transaction|set|savepoint|release|abort|rollback)\b/i;

/** Comments can be nested. */
function endOfComment(sql: string, from: number): number {
  let depth = 1;
  for (const { 0: mark, index } of sql.slice(from).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return from + index + 2;
  }
  return sql.length;
}

/** The statements of one query, without their comments. */
export function statementsIn(sql: string): string[] {
  const statements = [''];
  const tokens = new RegExp(TOKEN);
  for (let at = 0; at < sql.length; ) {
    tokens.lastIndex = at;
    const { 0: token = '', index = sql.length } = tokens.exec(sql) ?? {};
    const isBlank = /^(;|--|\/\*)/.test(token);
    statements[statements.length - 1] += sql.slice(at, index) + (isBlank ? ' ' : token);
    if (token === ';') statements.push('');
    at = token === '/*' ? endOfComment(sql, index + 2) : index + token.length;
  }
  return statements.map((one) => one.trim()).filter(Boolean);
}

/**
 * Where a query is to fail: at its first real work, but inside the transaction that it begins, if it begins
 * one. Gives the statements that must run first, and whether failing there ends the transaction.
 */
export function failingPoint(sql: string): { before: string[]; rollsBack: boolean } {
  const statements = statementsIn(sql);
  const plain = statements.map(plainSql);
  const commit = plain.findIndex((one) => COMMITS.test(one));
  const begin = plain.findIndex((one, i) => BEGINS.test(one) && (commit < 0 || i < commit));
  const found = plain.findIndex((one, i) => i > begin && !STEERS.test(one));
  const point = found < 0 ? plain.length - 1 : found;
  const failing = plain[point] ?? '';
  return {
    before: statements.filter((_, i) => i < point && STEERS.test(`${plain[i]}`)),
    rollsBack: COMMITS.test(failing) || ROLLS_BACK.test(failing),
  };
}
