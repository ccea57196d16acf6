import type { RuleData } from './data.ts';

const SUMMARIES = new WeakMap<RuleData, string>();

/** A filter reads those of all the rules, at every poll. */
export function summaryOf(rule: RuleData): string {
  const summary = SUMMARIES.get(rule) ?? summarize(rule);
  SUMMARIES.set(rule, summary);
  return summary;
}

/** A rule on one line. */
function summarize({ match, effects }: RuleData): string {
  const inline = (value: unknown): string => {
    if (Object(value) !== value) return `${value ?? ''}`;
    if (Array.isArray(value)) return value.map(inline).join(', ');
    return Object.entries(value as object)
      .map(([key, member]) =>
        key === 'probability'
          ? `at ${+(member * 100).toFixed(4)}%`
          : `${key} ${inline(member)}`.trim(),
      )
      .join(' ');
  };
  return `${inline(match)} → ${effects.map(inline).join(' · ')}`.slice(0, 300);
}
