import { ENTRY } from '@mishap/node/command';
import { type Frame, framesOf, ownerOf } from '../engine/stack.ts';
import { stacksOf, type Trace } from '../engine/tracer.ts';
import { RUNNERS, UNDICI } from './libraries.ts';

/** undici is as much a part of the platform when it comes from npm. */
const isPlatform = (place: string) => RUNNERS.test(place) || UNDICI.test(place);

/** The package of an installed command, which is then the program that is being explored. */
const PROGRAM = packageOf(ENTRY);

/** Whether a place is in the user's code or a library's, and not in Node, Mishap or a test runner. */
export function isOutside(place: string): boolean {
  const owner = ownerOf(place);
  return owner === 'user' || (owner === 'library' && !isPlatform(place));
}

export const isUsers = (place: string): boolean => ownerOf(place) === 'user';

/** Whether a place is in the program's own code, and not in one of its dependencies. */
export function isOwn(place: string): boolean {
  if (isUsers(place)) return true;
  if (!PROGRAM || !place.startsWith(PROGRAM) || isPlatform(place)) return false;
  return !place.includes('node_modules', PROGRAM.length);
}

export const isIn = (file: string | undefined, place: string): boolean =>
  file !== undefined && place.startsWith(`${file}:`);

export const placesOf = (frames: Frame[]): string[] =>
  frames.map(({ place }) => place).filter(isOutside);

/** Every outside place that ran in a chain of stacks, the latest first. */
export const allPlaces = (trace: Trace | undefined): string[] => [
  ...new Set(placesOf([...stacksOf(trace)].flat().filter(({ awaits }) => !awaits))),
];

/** Where a chain of stacks leaves the `known` places. A stack's top is surest, since Jest hides which frames await. */
export function newPlace(trace: Trace, known: readonly string[]): string | undefined {
  const tops = [...stacksOf(trace)].flatMap((frames) => placesOf(frames).slice(0, 1));
  return [...tops, ...allPlaces(trace)].find((place) => !known.includes(place));
}

/** The outside places on the way to a trace, as far back as the user's nearest line. */
export function nearPlaces(trace: Trace): string[] {
  const places: string[] = [];
  for (const frames of stacksOf(trace)) {
    places.push(...placesOf(frames));
    if (places.some(isUsers)) break;
  }
  return places;
}

/** The frames of a trace that a hook took, from beneath the hook. */
export function framesBelow(hook: RegExp, trace: Trace | undefined): Frame[] {
  const frames = framesOf(trace?.stack);
  const first = frames.findIndex(({ place }) => hook.test(place));
  const below = frames.findIndex(({ place }, i) => i > first && !hook.test(place));
  return first < 0 || below < 0 ? [] : frames.slice(below);
}

export const madeBy = (trace: Trace | undefined): Frame[] =>
  framesBelow(/^node:internal\/(async|promise)_hooks/, trace);

/** The frame that set a timer. */
export const setterOf = (trace: Trace | undefined): Frame | undefined =>
  madeBy(trace).find(({ place }) => !/^node:(internal\/)?timers/.test(place));

/** The folder of the package that a place is in. */
export function packageOf(place: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+[\\/]/.exec(place)?.[0];
}
