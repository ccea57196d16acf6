import { chain, type Rule, withProbability } from '@mishap/core';
import type { Path } from '../document-error.ts';
import { isOn, type RuleData } from './data.ts';
import { at } from './definition.ts';
import { buildMatcher } from './matchers.ts';
import type { Steps } from './steps.ts';
import { checkWork } from './work.ts';

/** Throws an error with the `path` of the value that the core refuses. */
export function buildRule(data: RuleData, path: Path, steps: Steps): Rule {
  const match = buildMatcher(data.match, [...path, 'match']);
  const all = steps.build(data.effects, [...path, 'effects']);
  at([...path, 'effects'], () => checkWork(data.effects));
  const effects =
    data.probability === undefined ? all : [withProbability(data.probability, chain(...all))];
  return { match, effects, ...(data.name && { name: data.name }), enabled: isOn(data) };
}
