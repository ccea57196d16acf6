const COURSE = Symbol.for('mishap.course');

/**
 * Whether a call can get past an effect, or past all that a `next` runs. Nothing for a user's own
 * effect. It lets an adapter connect during a delay, unless the server is never to be asked.
 */
type Course = () => boolean | undefined;

export function withCourse<F extends object>(step: F, course: Course): F {
  (step as { [COURSE]?: Course })[COURSE] = course;
  return step;
}

/** Marks an effect that lets at least some calls go on. */
export const passing = <F extends object>(effect: F): F => withCourse(effect, () => true);

/** Marks an effect that answers or fails every call. */
export const ending = <F extends object>(effect: F): F => withCourse(effect, () => false);

/** Whether a call can get past each of the steps in turn. */
export function getsPast(...steps: object[]): boolean | undefined {
  for (const step of steps) {
    const passes = (step as { [COURSE]?: Course })[COURSE]?.();
    if (!passes) return passes;
  }
  return true;
}
