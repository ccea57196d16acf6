import { isDeepStrictEqual } from 'node:util';
import type { Report } from '../control/shapes.ts';
import type { DocumentScenario } from '../documents/document-scenario.ts';
import { hasExpired, type RuleData } from '../documents/rules/data.ts';

/** The report lists so many. */
const MAX_TURNS = 20;

/** What is done to a scenario during a run, which its last state does not show. */
export class Course {
  wasEdited = false;
  /** When the faults went off and on again. */
  readonly turns: Report['turns'] = [];
  private readonly live: DocumentScenario;
  private rules: RuleData[] | undefined;
  private isOn = true;
  /** The rules that had ended before the run began. */
  private readonly ended: Set<string>;
  /** Each rule as it last was while it was on. */
  private able = new Map<string, RuleData>();
  /** Each rule that has matched a call, as it was at its latest fault. */
  private readonly used = new Map<string, RuleData>();

  constructor(live: DocumentScenario) {
    this.live = live;
    this.ended = new Set(live.data.rules.filter(hasExpired).map((rule) => JSON.stringify(rule)));
    live.chaos.subscribe(({ rule: name, injected }) => {
      const rule = this.able.get(name);
      if (rule && (injected || !this.used.has(name))) this.used.set(name, rule);
    });
  }

  /** To be called at the start, and whenever the rules or the brakes may have changed. */
  look(): void {
    const { data, brakes, chaos } = this.live;
    if (this.isOn !== (brakes.size === 0)) {
      this.isOn = !this.isOn;
      const isStop = ['switch', 'fleet', 'document'].some((brake) => brakes.has(brake as never));
      const off = isStop ? 'stop' : brakes.has('expiry') ? 'limit' : 'outage';
      if (this.turns.length < MAX_TURNS)
        this.turns.push({ time: Date.now(), kind: this.isOn ? 'resume' : off });
    }
    if (data.rules === this.rules) return;
    this.wasEdited ||= Boolean(this.rules) && !isDeepStrictEqual(data.rules, this.rules);
    this.rules = data.rules;

    // News of a call may come after its rule has gone, so that one keeps its place among the others.
    const able = new Map<string, RuleData>();
    const names = chaos.stats().map(({ name }) => name);
    const standing = new Set(names);
    const gone = [...this.able].flatMap(([name], i) =>
      standing.has(name) ? [] : [[name, i] as const],
    );
    const all = names.map((name, i) => [name, data.rules[i]] as const);
    for (const [name, position] of gone) all.splice(position, 0, [name, undefined]);
    for (const [name, given] of all) {
      const rule = given && canStrike(given) ? given : this.able.get(name);
      if (rule && !able.has(name)) able.set(name, rule);
    }
    this.able = able;
  }

  /** The rules that give the run's faults again, from the start and with no end. */
  toRepeat(): RuleData[] {
    const rules = this.wasEdited
      ? [...this.able.keys()].flatMap((name) => this.used.get(name) ?? [])
      : this.live.data.rules.filter((rule) => !this.ended.has(JSON.stringify(rule)));
    return rules.map(({ expires: _, ...rule }) => rule);
  }
}

const canStrike = (rule: RuleData) =>
  rule.enabled !== false && !hasExpired(rule) && rule.probability !== 0;
