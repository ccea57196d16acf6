import type { Editor, Instance, RuleData } from '@mishap/config/internal';
import type { RuleStats, Scenario } from '@mishap/core';
import type { InstanceState, RuleState, State } from '../shapes.ts';
import { probabilityOf } from './rule-edits.ts';
import { ENVIRONMENT, type Switch } from './switch.ts';

const REASONS: Record<string, string> = {
  document: 'The document says enabled: false.',
  expiry: 'The time limit has passed.',
  store: 'Redis refuses all writes, so it could store no stop.',
  lease: 'The source is out of reach.',
};

const reasonsOf = (brakes: string[]) =>
  brakes.length === 0 ? [ENVIRONMENT] : brakes.flatMap((brake) => REASONS[brake] ?? []);

export async function readState(
  chaos: Scenario,
  editor: Editor | undefined,
  killSwitch: Switch,
): Promise<State> {
  const fleet = await editor?.instances();
  const {
    name = '',
    problem,
    brakes = [],
    expires = killSwitch.until ?? Infinity,
  } = editor?.status ?? {};
  const killed = killSwitch.thrown;
  // For a file, `enabled: false` is the kill switch.
  const held = brakes.map((brake) =>
    brake === 'document' && editor?.target === 'file' ? 'switch' : brake,
  );
  const stoppedBy = editor && !chaos.enabled ? reasonsOf(held) : [];

  // What this process does says nothing of a fleet's members, each of which has brakes of its own.
  if (!killed && fleet?.every(({ enabled }) => !enabled)) {
    for (const each of fleet) if (each.brakes) stoppedBy.push(...reasonsOf(each.brakes));
  }

  const totals = fleet && sumByName(fleet.flatMap(({ stats }) => stats));
  const rules = chaos.stats().map((own, i): RuleState => {
    const data = editor?.data.rules[i];
    const counts = totals ? (totals.get(own.name) ?? { ...own, matched: 0, injected: 0 }) : own;
    // Rules that share a name are counted once.
    totals?.delete(own.name);
    const details = data && { summary: summarize(data), probability: probabilityOf(data) };
    return { ...counts, enabled: chaos.rules[i]?.enabled !== false, ...details };
  });

  return {
    enabled: chaos.enabled,
    killed,
    stop: killed ? killSwitch.confirmation(fleet) : undefined,
    expires: expires < Infinity ? new Date(expires).toISOString() : undefined,
    stoppedBy: [...new Set(stoppedBy)],
    seed: chaos.seed,
    version: editor?.revision,
    editable: Boolean(editor && editor.target !== 'nowhere'),
    source: editor && { name, edits: editor.target, problem },
    rules,
    instances: fleet
      ?.map((each) => instanceState(each, editor?.revision))
      .sort((a, b) => a.host.localeCompare(b.host) || a.pid - b.pid),
  };
}

export function sumByName(stats: readonly RuleStats[]): Map<string, RuleStats> {
  const sums = new Map<string, RuleStats>();
  for (const { name, matched, injected } of stats) {
    const sum = sums.get(name);
    sums.set(name, {
      name,
      matched: matched + (sum?.matched ?? 0),
      injected: injected + (sum?.injected ?? 0),
    });
  }
  return sums;
}

function instanceState(
  { id, host, pid, enabled, revision, stats, recent }: Instance,
  own: string | undefined,
): InstanceState {
  const total = (key: 'matched' | 'injected') => stats.reduce((sum, rule) => sum + rule[key], 0);
  return {
    id,
    host,
    pid,
    enabled,
    current: revision === own,
    matched: total('matched'),
    injected: total('injected'),
    recent,
  };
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
