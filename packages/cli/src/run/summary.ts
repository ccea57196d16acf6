import type { RuleStats } from '@mishap/core';
import { count, printable } from '../terminal.ts';
import { merged, type Unreached } from './unreached.ts';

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

export function unreachedSummary(
  unreached: readonly Unreached[],
  so = 'they got no faults',
): string {
  const all = merged(unreached);
  return [
    `mishap: could not reach these, so ${so}`,
    ...all.slice(0, SHOWN).map(({ what, why, connections }) => {
      const often = connections ? ` (${count(connections, 'connection')})` : '';
      return `  ${printable(what)}${often}: ${printable(why)}`;
    }),
    ...(all.length > SHOWN ? ['  and more'] : []),
  ].join('\n');
}
