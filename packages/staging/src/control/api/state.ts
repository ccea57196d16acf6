import type { RuleStats, Scenario } from '@mishap/core';
import type { Editor } from '../../documents/editor.ts';
import { whyInert } from '../../documents/inert.ts';
import type { RuleData } from '../../documents/rules/data.ts';
import { summaryOf } from '../../documents/rules/summary.ts';
import type { Instance } from '../../sources/source.ts';
import type { InstanceState, RuleStatus, State } from '../shapes.ts';
import { sharedSeed } from '../shared-seed.ts';
import { queryCount } from './http.ts';
import { probabilityOf } from './rule-edits.ts';
import { forbidding, type Switch } from './switch.ts';

const REASONS: Record<string, string> = {
  document: 'The document says enabled: false.',
  expiry: 'The time limit has passed.',
  store: 'Redis refuses all writes, so it could store no stop.',
  lease: 'The source is out of reach.',
};

const reasonsOf = (brakes: string[]) => brakes.flatMap((brake) => REASONS[brake] ?? []);

/** For each process, what in its environment forbids faults, if anything. */
function inertOnes(chaos: Scenario, editor: Editor | undefined, fleet: Instance[] | undefined) {
  const own = { inert: whyInert(chaos), processes: editor?.follower.live.processes?.() };
  return (fleet ?? [own]).flatMap(({ inert, processes }) => {
    if (inert) return [forbidding(inert)];
    const reasons = processes?.inert ?? [];
    return Array.from(
      { length: processes?.total || 1 },
      (_, i) => reasons[i] && forbidding(reasons[i]),
    );
  });
}

export async function readState(
  chaos: Scenario,
  editor: Editor | undefined,
  killSwitch: Switch,
  query: URLSearchParams,
): Promise<Omit<State, 'edit' | 'undo' | 'undoId' | 'loss'>> {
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
    for (const each of fleet) stoppedBy.push(...reasonsOf(each.brakes));
  }
  const { live, snapshot } = editor?.follower ?? {};
  const breaches = killed ? [live, ...(fleet ?? [])].flatMap((one) => one?.breach ?? []) : [];
  stoppedBy.push(...breaches.map((breach) => `Mishap stopped the faults, because ${breach}.`));
  if (snapshot?.trial)
    stoppedBy.push(
      "An experiment is under way. Its rules run in place of the scenario's until it ends.",
    );
  const processes = inertOnes(chaos, editor, fleet);
  const inert = processes.filter((reason) => reason) as string[];
  const isInert = inert.length > 0 && inert.length === processes.length;
  const share = isInert ? '' : `${inert.length} of ${processes.length} processes inject nothing. `;
  stoppedBy.push(...inert.map((reason) => share + reason));

  const totals = fleet && sumByName(fleet.flatMap(({ stats }) => stats));
  const rules = chaos.stats().map((own, i): RuleStatus => {
    const counts = totals ? (totals.get(own.name) ?? { ...own, matched: 0, injected: 0 }) : own;
    // Rules that share a name are counted once.
    totals?.delete(own.name);
    return { ...counts, enabled: chaos.rules[i]?.enabled !== false };
  });

  return {
    enabled: chaos.enabled,
    killed,
    stop: killed ? killSwitch.confirmation(fleet) : undefined,
    expires: expires < Infinity ? new Date(expires).toISOString() : undefined,
    stoppedBy: [...new Set(stoppedBy)],
    inert: isInert,
    processes: editor?.follower.live.processes?.().total,
    now: Date.now(),
    seed: sharedSeed(fleet) ?? chaos.seed,
    version: editor?.revision,
    editable: Boolean(editor && editor.target !== 'nowhere'),
    blind: Boolean(editor?.follower.settings.observer && editor.target !== 'fleet'),
    source: editor && { name, edits: editor.target, problem },
    ...pageOf(rules, (live?.trial ?? editor)?.data.rules, query),
    instances: fleet
      ?.map((each) => instanceState(each, editor?.revision))
      .sort((a, b) => a.host.localeCompare(b.host) || a.pid - b.pid),
  };
}

/** The rules that the query asks for, which by default are all. */
function pageOf(
  rules: RuleStatus[],
  data: readonly RuleData[] | undefined,
  query: URLSearchParams,
): Pick<State, 'rules' | 'totals'> {
  const filter = query.get('filter')?.toLowerCase();
  const offset = queryCount(query, 'offset') ?? 0;
  const limit = queryCount(query, 'limit') ?? Infinity;
  const isPart = filter || offset > 0 || limit < Infinity;
  const found = [...rules.entries()].filter(
    ([i, { name }]) =>
      !filter || `${name} ${data?.[i] ? summaryOf(data[i]) : ''}`.toLowerCase().includes(filter),
  );
  const sum = (of: (rule: RuleStatus) => number) =>
    rules.reduce((total, rule) => total + of(rule), 0);
  return {
    rules: found.slice(offset, offset + limit).map(([position, rule]) => {
      const own = data?.[position];
      return {
        ...rule,
        ...(own && { summary: summaryOf(own), probability: probabilityOf(own) }),
        ...(own?.expires && { expires: own.expires }),
        ...(isPart && { position }),
      };
    }),
    totals: {
      rules: rules.length,
      enabled: sum(({ enabled }) => Number(enabled)),
      able: rules.filter(({ enabled }, i) => enabled && (!data?.[i] || probabilityOf(data[i]) > 0))
        .length,
      found: found.length,
      matched: sum(({ matched }) => matched),
      injected: sum(({ injected }) => injected),
    },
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
  { id, host, pid, enabled, revision, seed, stats, recent, inert, processes }: Instance,
  own: string | undefined,
): InstanceState {
  const total = (key: 'matched' | 'injected') => stats.reduce((sum, rule) => sum + rule[key], 0);
  return {
    id,
    host,
    pid,
    enabled,
    current: revision === own,
    inert:
      inert ?? (processes?.inert?.length === processes?.total ? processes?.inert?.[0] : undefined),
    seed,
    matched: total('matched'),
    injected: total('injected'),
    recent,
  };
}
