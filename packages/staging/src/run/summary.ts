import type { RuleStats } from '@mishap/core';
import { count, printable } from '@mishap/node/command';

const SHOWN = 20;

export function summary(seed: number, rules: readonly RuleStats[]): string {
  const total = (key: 'matched' | 'injected') => rules.reduce((sum, rule) => sum + rule[key], 0);
  const listed =
    rules.length > SHOWN ? rules.filter(({ matched }) => matched > 0).slice(0, SHOWN) : rules;
  return [
    `mishap: ${count(total('injected'), 'fault')} in ${count(total('matched'), 'matched call')}, seed ${seed}`,
    ...listed.map(
      ({ name, matched, injected }) =>
        `  ${printable(name)}: ${matched === 0 ? 'never matched' : `${injected} of ${matched}`}`,
    ),
  ].join('\n');
}
