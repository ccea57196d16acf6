import type { Scenario } from '@mishap/core';
import { show } from '@mishap/core/internal';
import { httpError } from '@mishap/node/internal';
import { type DocumentData, hasExpired, type RuleData } from '../../documents/rules/data.ts';
import type { RouteContext } from './route.ts';

export interface RulePatch {
  enabled?: boolean;
  probability?: number;
  /** Where to move the rule. The first is 0. */
  position?: number;
}

/** A rule by its name, or by its position. With `?name=`, a position only chooses among the rules of that name. */
export function findRule(chaos: Scenario, { rule, query }: RouteContext): number {
  const names = chaos.stats().map(({ name }) => name);
  const name = typeof rule === 'number' ? (query.get('name') ?? names[rule]) : rule;
  if (typeof rule === 'number' && name !== undefined && names[rule] === name) return rule;
  const [position, twin] = names.flatMap((each, i) => (each === name ? [i] : []));
  if (position === undefined)
    throw httpError(404, `There is no rule ${show(name ?? `@${rule}`)}. GET /api/state lists them`);
  if (twin !== undefined)
    throw httpError(
      409,
      `Several rules go by ${show(name)}. Say which, as in @${position} or @${twin}`,
    );
  return position;
}

export function parsePatch(body: Uint8Array): RulePatch {
  const example = 'like {"enabled": false} or {"probability": 0.1}';
  let patch: unknown;
  try {
    patch = JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw httpError(400, `The body must be JSON, ${example}`);
  }
  const entries = Object(patch) === patch ? Object.entries(patch as object) : [];
  if (entries.length === 0) throw httpError(400, `The body must be an object, ${example}`);
  for (const [key, value] of entries) {
    const [valid, allowed] =
      key === 'enabled'
        ? [typeof value === 'boolean', 'true or false']
        : key === 'probability'
          ? [typeof value === 'number' && value >= 0 && value <= 1, 'a number from 0 to 1']
          : [
              key === 'position' && Number.isInteger(value) && value >= 0,
              'enabled, probability, or a position from 0',
            ];
    if (!valid) throw httpError(400, `Got ${show(key)}: ${show(value)}, but expected ${allowed}`);
  }
  return patch as RulePatch;
}

/** If one of a rule's effects has the only probability, that is the rule's. */
function soleGate({ probability, effects }: RuleData): RuleData['effects'][number] | undefined {
  const gated = effects.filter((step) => step.probability !== undefined);
  return probability === undefined && gated.length === 1 ? gated[0] : undefined;
}

export function probabilityOf(rule: RuleData): number {
  return (soleGate(rule)?.probability as number | undefined) ?? rule.probability ?? 1;
}

/** For how long a rule that has ended runs again. */
const EXTENSION = 10 * 60_000;

export function patchRule(
  data: DocumentData,
  from: number,
  { enabled, probability, position = from }: RulePatch,
): DocumentData {
  const rules = [...data.rules];
  let rule = rules.splice(from, 1)[0] as RuleData;
  if (enabled !== undefined) rule = { ...rule, enabled };
  // It would stay off, and whoever gave it an end did not mean it to run for good.
  if (enabled && hasExpired(rule))
    rule = { ...rule, expires: new Date(Date.now() + EXTENSION).toISOString() };
  if (probability !== undefined) {
    const gate = soleGate(rule);
    const effects = rule.effects.map((step) => (step === gate ? { ...step, probability } : step));
    rule = gate ? { ...rule, effects } : { ...rule, probability };
  }
  rules.splice(position, 0, rule);
  return { ...data, rules };
}

/** With `%` for the rule's name. */
export function describePatch({ enabled, position }: RulePatch): string {
  if (enabled !== undefined) return `switching % ${enabled ? 'on' : 'off'}`;
  return position === undefined ? 'changing the share of %' : 'moving %';
}
