import { LazyCall } from '../call/lazy-call.ts';
import { protocolOutgoing } from '../call/protocols.ts';
import { Stops } from '../call/stops.ts';
import { pathOf } from '../call/target.ts';
import { checkInteger, checkOptions, refuse } from '../checks/arguments.ts';
import { createJournal, type Journal } from '../journal/journal.ts';
import { JournalWriter, type RuleState, type Tap } from '../journal/journal-writer.ts';
import { EffectLoop } from '../loop/effect-loop.ts';
import { protocolsOf, takes } from '../matchers/describe.ts';
import type { Outgoing, Passed, Taken, Verdict } from '../outgoing.ts';
import { ignore } from '../promises.ts';
import type { Protocol } from '../protocol.ts';
import { createStreams, hash } from '../random/random.ts';
import type { Call, Rule, Scenario, ScenarioOptions } from '../types.ts';
import { environmentAllows, environmentSeed, isProduction, platformCalls } from './environment.ts';
import { checkRule } from './rule.ts';
import { indexRules } from './rule-index.ts';

const INTERNALS = Symbol.for('mishap.internals');
/** The key of an option: the name by which the user allows production, or `false` to say nothing. */
const OPTION_NAME = Symbol.for('mishap.productionOption');
const applies = (rule: Rule, call: Call) => rule.enabled !== false && takes(rule.match, call);
/** For calls that are only watched. */
const UNLISTED = /* @__PURE__ */ createJournal(0);
const NO_RULE: RuleState = { name: '', seed: 0, matched: 0, injected: 0, state: new WeakMap() };
const randomInteger = () => Math.floor(Math.random() * 2 ** 32);

/**
 * Says what goes wrong with which requests. The first enabled rule that matches a call is the only
 * one that runs. Nothing happens until an adapter is given the scenario.
 *
 * @example
 * const chaos = scenario([rule('/api/**', withProbability(0.1, status(503)))], { seed: 42 });
 */
export function scenario(initial: readonly Rule[], options: ScenarioOptions = {}): Scenario {
  checkOptions('scenario', options, 'seed', 'allowProduction', 'journalSize', 'maxBodyBytes');
  const { journalSize = 1000, maxBodyBytes = 10 * 2 ** 20 } = options;
  const allows = () =>
    environmentAllows(options.allowProduction, Reflect.get(options, OPTION_NAME));
  let allowed = allows();
  let seed = options.seed ?? environmentSeed() ?? randomInteger();
  if (!Number.isSafeInteger(seed)) refuse('scenario', 'seed', 'a whole number', seed);
  checkInteger('scenario', 'journalSize', journalSize, 0);
  checkInteger('scenario', 'maxBodyBytes', maxBodyBytes, 0);

  let journal = createJournal(journalSize);
  // Not derived from the seed, which is printed and shared.
  const salt = randomInteger();
  const stops = new Stops();
  const isPlatforms = platformCalls();
  const taps = new Set<Tap>();
  let wanted = true;
  let enabled = allowed;
  /** NODE_ENV may yet be set to production. */
  let watching = false;
  let streams = createStreams();
  let startedAt = Date.now();
  let rules: readonly Rule[] = [];
  let states: RuleState[] = [];
  let candidates = indexRules(rules);
  /** The positions of the rules that name each protocol. */
  let named = new Map<Protocol, number[]>();

  function freshState(name: string): RuleState {
    return {
      name,
      seed: hash(`${seed} ${name}`, 0),
      matched: 0,
      injected: 0,
      state: new WeakMap(),
    };
  }

  function setRules(next: readonly Rule[], fn: string): void {
    if (!Array.isArray(next)) refuse(fn, 'the rules', 'an array', next);
    const checked = Object.freeze(Array.from(next, (rule) => checkRule(fn, rule)));
    const kept = new Map(rules.map((rule, position) => [rule, states[position]]));
    rules = stops.rules = checked;
    candidates = indexRules(rules);
    named = new Map();
    rules.forEach((rule, position) => {
      for (const protocol of new Set(protocolsOf(rule.match)))
        named.set(protocol, [...(named.get(protocol) ?? []), position]);
    });
    states = rules.map(
      (rule, position) =>
        kept.get(rule) ?? freshState(rule.name ?? rule.match.description ?? `rule ${position + 1}`),
    );
  }

  function reset(): void {
    states = states.map(({ name }) => freshState(name));
    streams = createStreams();
    startedAt = Date.now();
    journal.clear();
    internals.watcher?.clear();
  }

  function settle(): void {
    const before = enabled;
    enabled = allowed && wanted;
    if (before && !enabled) stops.stop();
  }

  function followEnvironment(): void {
    if (!watching || !isProduction()) return;
    watching = false;
    allowed = allows();
    settle();
  }

  const isWatched = () => allowed && Boolean(internals.watcher?.isOn);

  const isOn = (position: number) => rules[position]?.enabled !== false;

  function callOf(outgoing: Outgoing): LazyCall {
    const path = outgoing.path ?? pathOf(outgoing.url) ?? '';
    return new LazyCall(outgoing, path, startedAt, maxBodyBytes, protocolOutgoing(outgoing));
  }

  const chaos: Scenario = {
    get seed() {
      return seed;
    },
    get rules() {
      return rules;
    },
    get enabled() {
      followEnvironment();
      return enabled;
    },
    set enabled(value) {
      if (typeof value !== 'boolean') refuse('scenario', 'enabled', 'true or false', value);
      wanted = value;
      settle();
    },
    setRules: (next) => setRules(next, 'setRules'),
    reset,
    stats: () => states.map(({ name, matched, injected }) => ({ name, matched, injected })),
    journal: () => journal.entries(),
    subscribe: (listener) => journal.subscribe(listener),
    intercept(outgoing) {
      const other = protocolOutgoing(outgoing);
      const parsed = enabled ? (other?.path ?? pathOf(outgoing.url)) : undefined;
      if (parsed === undefined) return undefined;
      const path = outgoing.path ?? parsed;
      const positions = other ? named.get(other.protocol) : candidates(path);
      if (!positions?.length) return undefined;
      followEnvironment();
      if (!enabled) return undefined;
      const call = new LazyCall(outgoing, path, startedAt, maxBodyBytes, other);
      if (isPlatforms?.(call)) return undefined;
      try {
        for (const position of positions) {
          const rule = rules[position] as Rule;
          const ruleState = states[position] as RuleState;
          if (!applies(rule, call)) continue;
          const writer = new JournalWriter(journal, ruleState, call, salt).tap(taps);
          const stream = streams(ruleState.seed, writer.entry);
          return new EffectLoop(call, rule, writer, stream, stops).run();
        }
        return undefined;
      } catch (error) {
        return { reply: Promise.reject(error), injected: false };
      }
    },
  };
  const internals: Internals = {
    reseed(next) {
      if (next === seed) return;
      seed = next;
      reset();
    },
    taps,
    watcher: undefined,
    isWatched,
    watch(outgoing) {
      if (!isWatched() || !(protocolOutgoing(outgoing) || pathOf(outgoing.url))) return undefined;
      const call = callOf(outgoing);
      if (isPlatforms?.(call)) return undefined;
      const writer = new JournalWriter(UNLISTED, NO_RULE, call, salt);
      writer.forwarded();
      return writer.tap(taps);
    },
    isAllowed() {
      followEnvironment();
      return allowed;
    },
    couldMatch: (path) => (enabled && candidates(path).length > 0) || isWatched(),
    names: (protocol) => enabled && Boolean(named.get(protocol)?.some(isOn)),
    watchEnvironment() {
      watching = !isProduction();
    },
    ruleFor(outgoing) {
      const call = callOf(outgoing);
      if (isPlatforms?.(call)) return undefined;
      const positions = call.protocol === 'http' ? candidates(call.path) : named.get(call.protocol);
      return rules[positions?.find((position) => applies(rules[position] as Rule, call)) ?? -1];
    },
    cancel(verdict, reason) {
      verdict.reply.catch(ignore);
      (verdict as Partial<EffectLoop>).timers?.end(reason);
    },
    dropSleeps: (call) => (call as LazyCall).running.timers.dropSleeps(),
    follow: (listener) => journal.subscribe(listener, true),
    droppedCalls: () => journal.dropped(),
    replaceJournal(size) {
      journal = createJournal(size);
      return journal;
    },
  };
  setRules(initial, 'scenario');
  return Object.defineProperty(chaos, INTERNALS, { value: internals });
}

/** What Mishap's other packages may do with a scenario, and users may not. */
export interface Internals {
  /** For a document that names a seed after its scenario was made. A new seed resets the scenario. */
  reseed(seed: number): void;
  /** They hear of each call that a rule matches, or that is watched. */
  readonly taps: Set<Tap>;
  /** While it is on, calls that no rule matches are watched. A reset clears it. */
  watcher: { readonly isOn: boolean; clear(): void } | undefined;
  isWatched(): boolean;
  /** Books a call that no rule has matched, with no rule's name, for the taps alone. */
  watch(outgoing: Outgoing): Passed | undefined;
  /** For a loaded scenario in a process that is frozen at times: does what its timers would have done. */
  catchUp?: () => Promise<void>;
  /** Whether the environment allows faults. */
  isAllowed(): boolean;
  /** `false` if no rule can match the path and nobody watches, so that an adapter need not even describe the request. */
  couldMatch(path: string): boolean;
  /** Whether a rule that is switched on names a protocol other than HTTP. */
  names(protocol: Protocol): boolean;
  /** For a preload, which runs before the app sets NODE_ENV. Once inert for that, it stays so. */
  watchEnvironment(): void;
  /** The rule that a request would meet. Nothing runs, and nothing is counted. */
  ruleFor(outgoing: Outgoing): Rule | undefined;
  /** Stops the effects of a call that the client turns out to refuse. */
  cancel(verdict: Taken, reason: unknown): void;
  /** Clears the timers of a call that nobody will wait for any longer. */
  dropSleeps(call: Call): void;
  /** Like `subscribe`, and it hears of a call again if the body of its reply then fails. */
  follow: Scenario['subscribe'];
  /** How many matched calls the journal no longer holds. */
  droppedCalls(): number;
  /** A new journal to write to, for a scenario that shows the calls of other processes. */
  replaceJournal(size: number): Journal;
}

export function internalsOf(chaos: Scenario): Internals {
  return (chaos as Scenario & { [INTERNALS]: Internals })[INTERNALS];
}

/** `intercept` for Mishap's own adapters, which also tell the outcome of a call that is only watched. */
export function verdictOn(chaos: Scenario, outgoing: Outgoing): Verdict | undefined {
  return chaos.intercept(outgoing) ?? internalsOf(chaos)?.watch(outgoing);
}
