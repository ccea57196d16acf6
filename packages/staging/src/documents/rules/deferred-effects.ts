import type { Effect } from '@mishap/core';
import { getsPast, withCourse } from '@mishap/core/internal';
import type { Definition } from './definition.ts';
import { EFFECTS } from './effects.ts';

function deferred({ schema, build }: Definition<Effect>): Definition<Effect> {
  return {
    schema,
    build(value, path) {
      let effect: Effect | undefined;
      const built = () => {
        effect ??= build(value, path);
        return effect;
      };
      const run: Effect = (call, next) => built()(call, next);
      return withCourse(run, () => getsPast(built()));
    },
  };
}

/**
 * For values that have been checked: each effect is made when it first runs. Making a reply touches
 * `Headers`, for which Node loads all of fetch, and most processes never get that far.
 */
export const DEFERRED_EFFECTS: typeof EFFECTS = Object.fromEntries(
  Object.entries(EFFECTS).map(([name, definition]) => [name, deferred(definition)]),
);
