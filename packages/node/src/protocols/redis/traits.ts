import { type KeyFinder, keyFinder } from './commands.ts';

/** What follows from a command's name alone. */
export interface Traits {
  /** What is no name may be a value, from a client that is out of step. */
  shown: string;
  /** Whether it changes how the connection is to be read, or is no call. */
  isSpecial: boolean;
  /** Nothing if the first argument is its one key. */
  findKeys: KeyFinder | undefined;
}

const SPECIAL: readonly string[] =
  `HELLO AUTH CLIENT MULTI EXEC DISCARD RESET QUIT MONITOR SYNC PSYNC SUBSCRIBE PSUBSCRIBE SSUBSCRIBE
  UNSUBSCRIBE PUNSUBSCRIBE SUNSUBSCRIBE`.split(/\s+/);

export function traitsOf(name: string): Traits {
  const shown = /^[A-Z][A-Z\d._-]*$/.test(name) ? name : 'UNKNOWN';
  return { shown, isSpecial: SPECIAL.includes(name), findKeys: keyFinder(shown) };
}
