import { createHash } from 'node:crypto';
import { type Rule, type Scenario, type ScenarioOptions, scenario } from '@mishap/core';
import { internalsOf, refuse } from '@mishap/core/internal';
import type { Processes } from '../sources/source.ts';
import type { Parsed } from './parse.ts';
import { type DocumentData, isOn, type RuleData } from './rules/data.ts';

const NO_DOCUMENT: DocumentData = { version: 1, rules: [] };

/** Each stops all injection for as long as it holds. */
type Brake = 'switch' | 'fleet' | 'document' | 'expiry' | 'lease' | 'store' | 'experiment';

type Build = (data: RuleData, position: number) => Rule;

/** A scenario that runs whichever document it was last given. */
export class DocumentScenario {
  readonly chaos: Scenario;
  parsed: Parsed | undefined;
  data: DocumentData = NO_DOCUMENT;
  /** An experiment's document, whose rules run in place of this one's for a while. */
  trial: Parsed | undefined;
  /** The broken expectation for which the faults were stopped. */
  breach: string | undefined;
  readonly brakes: Set<Brake> = new Set();
  /** Called when the rules, the seed or the brakes may have changed. */
  onChange: (() => void) | undefined;
  /** Set for a scenario that other processes run in its name. */
  processes: (() => Processes) | undefined;
  private readonly inner: Scenario;
  private readonly ownSeed: boolean;
  /** The running rules, by all that they say but `enabled` and `expires`. */
  private running = new Map<string, Rule[]>();
  /** Those that have yet to expire, and when. */
  private readonly ending = new Map<Rule, number>();
  private readonly limits = { process: Infinity, fleet: Infinity };
  private expiry: NodeJS.Timeout | undefined;
  private knownRevision: string | undefined;

  constructor(options: ScenarioOptions) {
    const inner = scenario([], options);
    this.inner = inner;
    this.ownSeed = options.seed !== undefined;
    this.chaos = Object.create(inner, {
      enabled: {
        enumerable: true,
        get: () => inner.enabled,
        set: (value: boolean) => {
          if (typeof value !== 'boolean') refuse('scenario', 'enabled', 'true or false', value);
          this.brake('switch', !value);
        },
      },
    });
  }

  /** Differs whenever the document's text does. */
  get revision(): string {
    this.knownRevision ??= revisionOf(this.parsed?.text ?? '');
    return this.knownRevision;
  }

  /** When the faults end by themselves, as `Date.now()`. `Infinity` for never. */
  get expires(): number {
    const { expires } = this.data;
    return Math.min(expires ? Date.parse(expires) : Infinity, ...Object.values(this.limits));
  }

  /** Ends the faults at a time, whatever the documents say. */
  limit(until: number | undefined, of: 'process' | 'fleet' = 'process'): void {
    this.limits[of] = until ?? Infinity;
    this.watchExpiry();
  }

  brake(reason: Brake, on: boolean): void {
    if (on) this.brakes.add(reason);
    else this.brakes.delete(reason);
    this.inner.enabled = this.brakes.size === 0;
    this.onChange?.();
  }

  apply(parsed: Parsed | undefined): void {
    this.parsed = parsed;
    this.knownRevision = undefined;
    this.run(parsed?.data ?? NO_DOCUMENT, builderOf(parsed));
  }

  /** Puts an experiment's rules in force, with their faults on or off. With none, the document's own come back. */
  tryOut(trial: Parsed | undefined, isOn: boolean): void {
    if (trial !== this.trial) {
      this.trial = trial;
      this.brakes.add('experiment');
      const parsed = trial ?? this.parsed;
      this.replaceRules(parsed?.data.rules ?? [], builderOf(parsed));
      this.watchExpiry();
    }
    this.brake('experiment', Boolean(trial) && !isOn);
  }

  /** Runs checked data. `build` is asked for the rules that are new, and if it throws, nothing changes. */
  run(data: DocumentData, build: Build): void {
    if (data.rules !== this.data.rules && !this.trial) this.replaceRules(data.rules, build);
    this.data = data;
    if (data.seed !== undefined && !this.ownSeed) internalsOf(this.inner).reseed(data.seed);
    this.brake('document', data.enabled === false);
    this.watchExpiry();
  }

  /** A rule that says what it said before stays the same object, and so keeps its counts. */
  private replaceRules(all: RuleData[], build: Build): void {
    const running = new Map<string, Rule[]>();
    const rules = all.map((given, i) => {
      const key = JSON.stringify({ ...given, enabled: undefined, expires: undefined });
      const alike = running.get(key) ?? [];
      const rule = this.running.get(key)?.[alike.length] ?? build(given, i);
      alike.push(rule);
      running.set(key, alike);
      return rule;
    });
    this.running = running;
    this.ending.clear();
    rules.forEach((rule, i) => {
      const given = all[i] as RuleData;
      rule.enabled = isOn(given);
      if (rule.enabled && given.expires) this.ending.set(rule, Date.parse(given.expires));
    });
    this.inner.setRules(rules);
  }

  /** Ends what has expired, and looks again when more will have. */
  watchExpiry(): void {
    clearTimeout(this.expiry);
    const left = this.expires - Date.now();
    this.brake('expiry', left <= 0);
    const next = Math.min(left > 0 ? left : Infinity, this.endRules());
    // Looks again each minute, because timers do not follow a clock that is set or a machine that sleeps.
    if (next < Infinity)
      this.expiry = setTimeout(() => this.watchExpiry(), Math.min(next, 60_000)).unref();
  }

  /** Switches off the rules that have expired, and gives the time until the next one does. */
  private endRules(): number {
    let next = Infinity;
    for (const [rule, end] of this.ending) {
      const left = end - Date.now();
      if (left > 0) next = Math.min(next, left);
      else if (this.ending.delete(rule)) rule.enabled = false;
    }
    return next;
  }
}

const builderOf =
  (parsed: Parsed | undefined): Build =>
  (_, i) => ({ ...(parsed?.rules[i] as Rule) });

function revisionOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
