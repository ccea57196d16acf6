export { hasFailed, nameOf, outcomeOf } from '@mishap/adapter';

export { kindOf, milliseconds, nameEndpoint } from '../src/traffic/labels.ts';

export const count = (n: number, noun: string, plural = `${noun}s`): string =>
  `${n.toLocaleString()} ${n === 1 ? noun : plural}`;

export const clock = (time: number): string =>
  new Date(time).toLocaleTimeString([], { hourCycle: 'h23' });

export const minutesUntil = (time: string, now: number): number =>
  Math.ceil((Date.parse(time) - now) / 60_000);
