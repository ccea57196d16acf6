import * as core from '@mishap/core';
import { refuse } from '@mishap/core/internal';
import type { Path } from '../document-error.ts';
import { foldKey } from '../text/keys.ts';
import type { StepData } from './data.ts';
import { buildKeys, type Definition, define, type Schema } from './definition.ts';
import { only } from './effect-forms.ts';
import { EFFECTS } from './effects.ts';
import { buildMatcher } from './matchers.ts';

/** By name, functions that make an effect from the value that a document gives them. */
export type CustomEffects = Readonly<Record<string, (value: never) => core.Effect>>;

type Gate = (effect: core.Effect) => core.Effect;

const gate = <T>(
  schema: Schema<T>,
  wrap: (value: T, effect: core.Effect, path: Path) => core.Effect,
) =>
  define(schema, (value, path): Gate => {
    // Tried on a stand-in, so that a bad value is reported at the gate's own key.
    wrap(value, () => undefined, path);
    return (effect) => wrap(value, effect, path);
  });

/** From the outside in, whatever the order in the document: `times` counts only what is left. */
export const GATES: Record<string, Definition<Gate>> = {
  when: gate(
    (s) => s.match,
    (match, effect, path) => core.when(buildMatcher(match, path), effect),
  ),
  during: gate(
    (s) => s.fields({ after: s.duration.optional(), for: s.duration }),
    (window, effect) => core.during(window, effect),
  ),
  every: gate(
    (s) => s.integer,
    (n, effect) => core.every(n, effect),
  ),
  nth: gate(
    (s) => s.integer,
    (n, effect) => core.nth(n, effect),
  ),
  bursts: gate(
    (s) => s.fields({ enter: s.probability, exit: s.probability }),
    (chances, effect) => core.bursts(chances, effect),
  ),
  probability: gate(
    (s) => s.probability,
    (chance, effect) => core.withProbability(chance, effect),
  ),
  times: gate(
    (s) => s.integer,
    (n, effect) => core.times(n, effect),
  ),
};

export interface Steps {
  effects: Record<string, Definition<core.Effect>>;
  build(steps: StepData[], path: Path): core.Effect[];
}

/** The lists of effects that a document can have, given the user's own effects. */
export function defineSteps(custom: CustomEffects, builtIn: typeof EFFECTS = EFFECTS): Steps {
  const build: Steps['build'] = (given, path) =>
    given.map((step, i) => buildStep(step, [...path, i]));
  const composed = (combine: typeof core.chain) =>
    define(
      (s) => s.steps,
      (given, path) => combine(...build(given, path)),
    );

  const effects: Record<string, Definition<core.Effect>> = {
    ...builtIn,
    chain: composed(core.chain),
    oneOf: composed(core.oneOf),
    sequence: composed(core.sequence),
    afterResponse: composed((...inner) => core.afterResponse(core.chain(...inner))),
    eachMessage: only(
      ['http'],
      define(
        (s) =>
          s.byShape({
            withEffects: s.fields({
              direction: s.choice('response', 'request', 'both').optional(),
              effects: s.steps,
            }),
            other: s.steps,
          }),
        (given, path) =>
          Array.isArray(given)
            ? core.eachMessage(core.chain(...build(given, path)))
            : core.eachMessage(core.chain(...build(given.effects, [...path, 'effects'])), {
                direction: given.direction,
              }),
      ),
    ),
  };
  for (const [name, make] of Object.entries(custom)) {
    const taken = Object.keys({ ...effects, ...GATES }).some(
      (key) => foldKey(key) === foldKey(name),
    );
    if (taken) refuse('loadScenario', 'the name of a custom effect', 'unlike every other', name);
    if (typeof make !== 'function')
      refuse('loadScenario', `the custom effect "${name}"`, 'a function', make);
    effects[name] = define(
      (s) => s.z.json(),
      (value) => customEffect(name, make, value ?? undefined),
    );
  }

  function buildStep(step: StepData, path: Path): core.Effect {
    const gates = buildKeys(GATES, step, path);
    const [effect] = buildKeys(effects, step, path);
    return gates.reduceRight((inner, wrap) => wrap(inner), effect as core.Effect);
  }

  return { effects, build };
}

function customEffect(name: string, make: CustomEffects[string], value: unknown): core.Effect {
  const advice = `register "${name}" as a function that returns the effect: (value) => (call, next) => …`;
  let effect: unknown;
  try {
    effect = make(structuredClone(value) as never);
  } catch (error) {
    throw new Error(
      `${name}: ${(error as Error)?.message ?? error}${value === undefined ? ` (if it is an effect itself, ${advice})` : ''}`,
    );
  }
  if (typeof effect === 'function') return effect as core.Effect;
  Promise.resolve(effect).catch(() => undefined);
  throw new Error(advice);
}
