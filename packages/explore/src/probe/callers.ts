import { type Frame, framesOf } from '../engine/stack.ts';
import type { Trace } from '../engine/tracer.ts';
import { isOwn, isUsers } from './places.ts';

/** Calls are alike if so many of the user's lines above them are. */
const MAX_CALLERS = 12;

const functionOf = (frame: Frame | undefined) =>
  frame && `${frame.name.replace(/.*\./, '')} ${frame.place.replace(/:\d+:\d+$/, '')}`;

/** The frames of one stack, and then of those that it goes on from. */
function joined(own: Frame[], earlier: Frame[]): Frame[] {
  // A stack ends at the function that was resumed, and the one before it begins where that function awaited.
  const callers = functionOf(own.at(-1)) === functionOf(earlier[0]) ? earlier.slice(1) : earlier;
  const places = new Set<string>();
  return [...own, ...callers]
    .filter(({ place }) => !places.has(place) && places.add(place))
    .slice(0, MAX_CALLERS);
}

function tracker(isWanted: (place: string) => boolean) {
  const known = new WeakMap<Trace, Frame[]>();
  return function framesAt(trace: Trace | undefined, isTests: (place: string) => boolean): Frame[] {
    if (!trace) return [];
    let frames = known.get(trace);
    if (frames) return frames;
    // Not every runner shows the frames that await.
    const own = framesOf(trace.stack).filter(({ place, awaits }) => !awaits && isWanted(place));
    frames = joined(
      own,
      own.some(({ place }) => isTests(place)) ? [] : framesAt(trace.parent, isTests),
    );
    known.set(trace, frames);
    return frames;
  };
}

const TRACKERS = [tracker(isUsers), tracker(isOwn)];

/** The user's line behind a trace, and then its callers, across every `await`. They end at the first stack that is in a test. */
export function callersOf(
  trace: Trace,
  isTests: (place: string) => boolean = () => false,
): string[] {
  for (const framesAt of TRACKERS) {
    const frames = framesAt(trace, isTests);
    if (frames.length > 0) return frames.map(({ place }) => place);
  }
  return [];
}
