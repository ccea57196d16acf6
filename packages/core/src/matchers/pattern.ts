import { refuse } from '../checks/arguments.ts';
import { type TextTest, textGlob } from './glob.ts';

/** A glob, or a RegExp that is used as it is. */
export type Pattern = string | RegExp;

export function checkPattern(fn: string, what: string, pattern: Pattern): void {
  if (typeof pattern !== 'string' && typeof pattern?.test !== 'function') {
    refuse(fn, what, 'a glob or a RegExp', pattern);
  }
}

export function textPattern(fn: string, what: string, pattern: Pattern): TextTest {
  checkPattern(fn, what, pattern);
  return typeof pattern === 'string' ? textGlob(pattern) : regExpTest(pattern);
}

export function regExpTest(pattern: RegExp): TextTest {
  // Unlike `test`, `search` carries no position from one call to the next.
  return (text) => text.search(pattern) >= 0;
}

/** A description names its rule in journals and reports, so it leaves credentials out. */
export function describePair(fn: string, name: Pattern, value: Pattern | undefined): string {
  if (value === undefined) return `${fn}(${name})`;
  return `${fn}(${name}=${shownValue(name, value)})`;
}

/** A header's or a query's value for a message, unless its name says that it is a credential. */
export function shownValue(name: Pattern, value: Pattern): string {
  return isSecretName(`${name}`) ? '…' : `${value}`;
}

export const isSecretName = (name: string): boolean =>
  /auth|cookie|credential|key|pass|secret|session|sig|token/i.test(name);
