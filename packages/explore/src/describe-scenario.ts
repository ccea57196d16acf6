import { foldTokens, nameOf, outcomeOf, shareableEntry, shareableRuleName } from '@mishap/adapter';
import type { JournalEntry, Scenario } from '@mishap/core';

const SHOWN = 20;

/** The seed, each rule's counts and the end of the journal, for a failure message. */
export function describeScenario(chaos: Scenario): string {
  const rules = chaos.stats().map(({ name: given, matched, injected }, position) => {
    const name = shareableRuleName(given);
    const rule = chaos.rules[position];
    if (matched > 0 || !rule) return `  ${name}: matched ${matched}, injected ${injected}`;
    const wanted = rule.match.description ?? `${rule.match}`.replace(/\s+/g, ' ').slice(0, 120);
    return `  ${name}: never matched; it wanted ${shareableRuleName(wanted)}${rule.enabled === false ? ', and is switched off' : ''}`;
  });
  const journal = chaos.journal();
  return [
    `Seed: ${chaos.seed} (repeat it with MISHAP_SEED=${chaos.seed})`,
    ...(chaos.enabled ? [] : ['The scenario is disabled.']),
    `Rules:${rules.length > 0 ? '' : ' none'}`,
    ...rules,
    `Journal${journal.length > SHOWN ? ` (the last ${SHOWN} of ${journal.length})` : ''}:${journal.length > 0 ? '' : ' empty'}`,
    ...journal.slice(-SHOWN).map((entry) => `  ${describeEntry(entry)}`),
  ].join('\n');
}

function describeEntry(entry: JournalEntry): string {
  const shared = shareableEntry(entry);
  const { id, notes, protocol } = shared;
  const name = nameOf(protocol ? shared : { ...shared, path: foldTokens(entry.path) });
  const result = outcomeOf(shared);
  return `#${id} ${name} → ${result}${notes.length > 0 ? ` [${notes.join('; ')}]` : ''}`;
}
