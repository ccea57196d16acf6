// Which pending promise shows that work was abandoned. Programs leave promises pending for good
// reasons too, such as the loser of a race, so each rule here asks who is still waiting.
import { isIn, isOwn, packageOf, placesOf } from './places.ts';
import type { Pending } from './promises.ts';

/** What is known of the call that got the fault. */
export interface StruckCall {
  /** Every outside place on the way to the call, the latest first. */
  places: string[];
  /** The user's nearest one. */
  userLine: string | undefined;
  /** How many promises had been made by then, and by the start of its test. */
  born: number;
  testBorn: number;
  /** Whether the server got the request. */
  forwarded: boolean;
}

/** Where the waiting ends: a promise that somebody was to settle, or else the latest `await`. */
export function lineAtFault(pending: readonly Pending[]): string | undefined {
  const waitedFor = pending.find(({ kind, isWaitedFor }) => kind === 'new' && isWaitedFor);
  return (waitedFor ?? pending.find(({ kind }) => kind === 'await') ?? pending[0])?.place;
}

/** A client may queue a call until it has connected. Whoever asked it is then waiting for the struck call too. */
export function withQueued(strike: StruckCall, pending: readonly Pending[]): StruckCall {
  const clients = strike.places.flatMap((place) => (isOwn(place) ? [] : (packageOf(place) ?? [])));
  const queued = pending.filter(
    ({ kind, place, isWaitedFor }) =>
      kind === 'new' && isWaitedFor && clients.includes(`${packageOf(place)}`),
  );
  return {
    ...strike,
    places: [...strike.places, ...queued.flatMap(({ frames }) => placesOf(frames))],
  };
}

/** Where a program's work has stopped short of its end, if it has. */
export function holdingUpProgram(
  pending: readonly Pending[],
  strike: StruckCall,
): string | undefined {
  // The call may have been made by any step of a chain.
  const chains = pending.flatMap(({ kind, place, root }) =>
    kind === 'then' && strike.places.includes(place) ? [root] : [],
  );
  const around = pending.filter(
    (one) =>
      isAroundCall(one, strike) || chains.includes(one.root) || isHandler(one, pending, strike),
  );
  const atTopLevel = pending.filter((one) => isTopLevelAwait(one, pending));
  // A library may drop work of its own, such as the greeting on a connection that it has since replaced.
  const isMissed = pending.some(({ frames }) => placesOf(frames).some(isOwn));
  return atTopLevel.length > 0 || (isMissed && around.some(isLooseEnd))
    ? lineAtFault([...around, ...atTopLevel])
    : undefined;
}

/** Whether the call led to it, or it led to the call. */
function isAroundCall({ kind, born, rootFrames }: Pending, strike: StruckCall): boolean {
  // An async function's first frame is its heading, which is on the way to no call.
  const start = placesOf(rootFrames)
    .filter(isOwn)
    .slice(0, kind === 'new' ? 1 : 2);
  return born >= strike.born || start.some((place) => strike.places.includes(place));
}

/** An async function that Node or a library has called, as a server's handler, and that awaits the call. */
function isHandler(one: Pending, pending: readonly Pending[], strike: StruckCall): boolean {
  const [heading, caller] = one.frames;
  if (one.kind !== 'async' || isOwn(caller?.place ?? '')) return false;
  return pending.some(
    ({ kind, place, born, frames }) =>
      kind === 'await' &&
      born > one.born &&
      strike.places.includes(place) &&
      frames[0]?.name === heading?.name &&
      frames[1]?.place === caller?.place,
  );
}

/** Whether it is the end of a line of work, as `main()` and `main().catch(…)` are. Nothing waits for those. */
function isLooseEnd({ kind, frames, isWaitedFor, isBranch }: Pending): boolean {
  // One that is made inside `new Promise` serves that one, which may have timed out.
  const serves = frames.some(({ name }) => name === 'new Promise');
  return (kind === 'async' || kind === 'then') && !isWaitedFor && !isBranch && !serves;
}

/** An `await` outside any named function, in a file where no nameless one is under way. */
function isTopLevelAwait(one: Pending, pending: readonly Pending[]): boolean {
  const file = one.place.replace(/:\d+:\d+$/, '');
  const isNameless = (kind: string, other: Pending) =>
    other.kind === kind && other.frames[0]?.name === '' && isIn(file, other.place);
  return isNameless('await', one) && !pending.some((other) => isNameless('async', other));
}

/**
 * Where a test that is stuck can blame its code. A test may also wait for something that a
 * failed call rightly never brings, such as the request's arrival at its server.
 */
export function holdingUpTest(
  pending: readonly Pending[],
  strike: StruckCall,
  isTests: (place: string) => boolean,
): string | undefined {
  const inTest = pending.filter(({ born }) => born >= strike.testBorn);
  const isFromCall = ({ frames, place }: Pending) =>
    strike.places.includes(placesOf(frames).find(isTests) ?? place);
  // Then what the code has begun to wait for since the fault holds the test up, although it is on no stack of the test's.
  const awaitsCode = inTest.some(
    (one) => one.kind === 'async' && one.isWaitedFor && !isTests(one.place) && isFromCall(one),
  );
  const blamed = inTest.filter((one) => {
    const { kind, place, born, isWaitedFor } = one;
    if (!(kind === 'await' || (kind === 'new' && isWaitedFor))) return false;
    if (isTests(place)) return kind === 'new' && strike.places.includes(place);
    return strike.forwarded || isFromCall(one) || (awaitsCode && born >= strike.born);
  });
  return lineAtFault(blamed);
}
