import type { RuleStats } from '@mishap/core';
import type { JSX } from 'preact';

/** The two sums, which also serve as the chart's legend. */
export function Totals({ rules }: { rules: RuleStats[] }): JSX.Element {
  return (
    <p class="totals">
      {(['matched', 'injected'] as const).map((key) => (
        <span key={key} class={key}>
          <b>{rules.reduce((sum, rule) => sum + rule[key], 0).toLocaleString()}</b> {key}
        </span>
      ))}
    </p>
  );
}
