import type { Rule } from '@mishap/core';
import { protocolsOf, seesHttp } from '@mishap/core/internal';
import type { RuleData } from '../documents/rules/data.ts';
import { defineSteps } from '../documents/rules/steps.ts';

const { effects: EFFECTS } = defineSteps({});

function namesIn(steps: unknown): string[] {
  return [steps ?? []]
    .flat()
    .flatMap((step) =>
      Object.entries(Object(step)).flatMap(([name, value]) =>
        /^(chain|oneOf|sequence|afterResponse)$/.test(name) ? namesIn(value) : name,
      ),
    );
}

/** A sentence for each effect of a rule that fits none of the calls that the rule can match. */
export function misfitEffects({ effects }: RuleData, { match }: Rule): string[] {
  const named = protocolsOf(match);
  const seen = seesHttp(match) ? ['http', ...named] : named;
  return [...new Set(namesIn(effects))].flatMap((name) => {
    const fitting = EFFECTS[name]?.fits;
    if (!fitting || fitting.some((protocol) => seen.includes(protocol))) return [];
    const advice = fitting[0] === 'http' ? 'use crash or hang' : `write match: ${fitting[0]}`;
    return `${name} means nothing for ${[...new Set(seen)].join(' and ')} calls, which are all that this rule matches; ${advice}`;
  });
}
