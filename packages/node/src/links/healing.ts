import type { Loop } from '@mishap/core/internal';

// Taken at import, so that a test's fake timers neither stop it nor run it for ever.
const { setInterval, clearInterval } = globalThis;

/** In milliseconds. */
const EVERY = 50;

/** Nothing tells when a rule is switched off, so calls that effects hold have to look. Gives what stops that. */
export function watchRules(look: (elapsed: number) => void): () => void {
  let looks = 0;
  const timer = setInterval(() => look(++looks * EVERY), EVERY).unref();
  return () => clearInterval(timer);
}

/** What runs the effects of a call that they have taken over. A matcher that has thrown leaves none. */
export const loopOf = (verdict: object): Loop | undefined =>
  'release' in verdict ? (verdict as Loop) : undefined;
