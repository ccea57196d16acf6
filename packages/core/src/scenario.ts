import { checkInteger, checkOptions, refuse } from './arguments.ts';
import { LazyCall } from './call/lazy-call.ts';
import { pathOf } from './call/target.ts';
import { environmentAllows, environmentSeed } from './environment.ts';
import { createJournal } from './journal.ts';
import { Exchange } from './loop/exchange.ts';
import { Ledger, type Tally } from './loop/ledger.ts';
import { descriptionOf, matches } from './matchers/describe.ts';
import { createStreams, hash } from './random.ts';
import { checkRule } from './rule.ts';
import { indexRules } from './rule-index.ts';
import type { Rule, Scenario, ScenarioOptions } from './types.ts';

const INTERNALS = Symbol.for('mishap.internals');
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
  const allowed = environmentAllows(options.allowProduction);
  let seed = options.seed ?? environmentSeed() ?? randomInteger();
  if (!Number.isSafeInteger(seed)) refuse('scenario', 'seed', 'a whole number', seed);
  checkInteger('scenario', 'journalSize', journalSize, 0);
  checkInteger('scenario', 'maxBodyBytes', maxBodyBytes, 0);

  const journal = createJournal(journalSize);
  // Not derived from the seed, which is printed and shared.
  const salt = randomInteger();
  let enabled = allowed;
  let streams = createStreams();
  let startedAt = Date.now();
  let rules: readonly Rule[] = [];
  let tallies: Tally[] = [];
  let candidates = indexRules(rules);

  function freshTally(name: string): Tally {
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
    const kept = new Map(rules.map((rule, position) => [rule, tallies[position]]));
    rules = checked;
    candidates = indexRules(rules);
    tallies = rules.map(
      (rule, position) =>
        kept.get(rule) ??
        freshTally(rule.name ?? descriptionOf(rule.match) ?? `rule ${position + 1}`),
    );
  }

  setRules(initial, 'scenario');

  function reset(): void {
    tallies = tallies.map(({ name }) => freshTally(name));
    streams = createStreams();
    startedAt = Date.now();
    journal.clear();
  }

  const chaos: Scenario = {
    get seed() {
      return seed;
    },
    get rules() {
      return rules;
    },
    get enabled() {
      return enabled;
    },
    set enabled(value) {
      if (typeof value !== 'boolean') refuse('scenario', 'enabled', 'true or false', value);
      enabled = allowed && value;
    },
    setRules: (next) => setRules(next, 'setRules'),
    reset,
    stats: () => tallies.map(({ name, matched, injected }) => ({ name, matched, injected })),
    journal: journal.entries,
    subscribe: journal.subscribe,
    intercept(outgoing) {
      const parsed = enabled ? pathOf(outgoing.url) : undefined;
      if (parsed === undefined) return undefined;
      const path = outgoing.path ?? parsed;
      const positions = candidates(path);
      if (positions.length === 0) return undefined;
      const call = new LazyCall(outgoing, path, startedAt, maxBodyBytes);
      try {
        for (const position of positions) {
          const rule = rules[position] as Rule;
          const tally = tallies[position] as Tally;
          if (rule.enabled === false || !matches(rule.match, call)) continue;
          const ledger = new Ledger(journal, tally, call, salt);
          return new Exchange(call, ledger, streams(tally.seed, call)).run(rule.effects);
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
    couldMatch: (path) => enabled && candidates(path).length > 0,
  };
  return Object.defineProperty(chaos, INTERNALS, { value: internals });
}

/** What Mishap's other packages may do with a scenario, and users may not. */
export interface Internals {
  /** For a document that names a seed after its scenario was made. A new seed resets the scenario. */
  reseed(seed: number): void;
  /** `false` if no rule can match the path, so that an adapter need not even describe the request. */
  couldMatch(path: string): boolean;
}

export function internalsOf(chaos: Scenario): Internals {
  return Reflect.get(chaos, INTERNALS);
}
