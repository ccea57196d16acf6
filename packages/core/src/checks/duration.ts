import type { Duration } from '../types.ts';
import { refuse } from './arguments.ts';

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function toMilliseconds(fn: string, what: string, duration: Duration): number {
  const text = typeof duration === 'string' && /^(\d*\.?\d+) ?(ms|s|m|h)$/.exec(duration);
  // Fifteen digits drop the float noise that would make '1.1s' 1100.0000000000002.
  const ms = text ? +(Number(text[1]) * UNITS[text[2] as 's']).toPrecision(15) : duration;
  if (typeof ms !== 'number' || !(ms >= 0 && ms < Infinity)) {
    refuse(fn, what, "milliseconds (0 or more) or text like '250ms', '2s' or '1m'", duration);
  }
  return ms;
}
