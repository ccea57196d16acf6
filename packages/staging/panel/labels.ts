// By their paths, since the panel is bundled where no workspace is linked.
export { hasFailed, nameOf, outcomeOf } from '../../adapter/src/outcome.ts';
export {
  type Fault,
  faultsFor,
  kindOf,
  milliseconds,
  nameEndpoint,
} from '../src/traffic/labels.ts';

export const count = (n: number, noun: string, plural = `${noun}s`): string =>
  `${n.toLocaleString()} ${n === 1 ? noun : plural}`;

export const clock = (time: number): string =>
  new Date(time).toLocaleTimeString([], { hourCycle: 'h23' });

export const minutesUntil = (time: string, now: number): number =>
  Math.ceil((Date.parse(time) - now) / 60_000);
