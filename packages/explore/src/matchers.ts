import type { Scenario } from '@mishap/core';
import { checkInteger, refuse, show } from '@mishap/core/internal';
import { type AuditOptions, audit } from './audit.ts';
import { describeScenario } from './describe-scenario.ts';

interface Result {
  pass: boolean;
  message(): string;
}

/** The matchers as they appear on `expect(chaos)`. */
export interface ChaosMatchers<R = unknown> {
  /** The rule, or any rule, injected a fault: at least once, or exactly `count` times. */
  toHaveInjected(ruleName?: string, count?: number): R;
  /** `audit` finds nothing. */
  toRetrySafely(options?: AuditOptions): R;
}

/**
 * For Vitest and Jest.
 *
 * @example
 * expect.extend(matchers);
 * expect(chaos).toHaveInjected('flaky-search', 2);
 */
export const matchers: {
  toHaveInjected(chaos: Scenario, ruleName?: string, count?: number): Result;
  toRetrySafely(chaos: Scenario, options?: AuditOptions): Result;
} = {
  toHaveInjected(chaos, ruleName, count) {
    checkScenario('toHaveInjected', chaos);
    if (count !== undefined) checkInteger('toHaveInjected', 'count', count, 0);
    const rules = chaos.stats().filter(({ name }) => ruleName === undefined || name === ruleName);
    // Thrown, so that a mistyped name cannot pass under `.not`.
    if (ruleName !== undefined && rules.length === 0) {
      throw new TypeError(
        `toHaveInjected(): no rule is named ${show(ruleName)}\n\n${describeScenario(chaos)}`,
      );
    }
    const injected = rules.reduce((sum, rule) => sum + rule.injected, 0);
    const pass = count === undefined ? injected > 0 : injected === count;
    const subject = ruleName === undefined ? 'the scenario' : `the rule ${show(ruleName)}`;
    const amount = count === undefined ? 'any fault' : `${count} fault${count === 1 ? '' : 's'}`;
    return result(
      pass,
      `Expected ${subject} ${pass ? 'not ' : ''}to have injected ${amount}, but it injected ${injected}.`,
      chaos,
    );
  },

  toRetrySafely(chaos, options) {
    checkScenario('toRetrySafely', chaos);
    const findings = audit(chaos, options).map(({ kind, message }) => `\n  ${kind}: ${message}`);
    // A mistyped route, or a mock that answers first, would pass code that charges twice.
    if (chaos.rules.length > 0 && chaos.journal().length === 0) {
      throw new TypeError(
        `toRetrySafely(): no call has matched a rule, so there is nothing to judge. Check the rule's route, and that the client was given the scenario\n\n${describeScenario(chaos)}`,
      );
    }
    const pass = findings.length === 0;
    return result(
      pass,
      pass
        ? 'Expected an unsafe retry, but found none.'
        : `Expected safe retries, but found:${findings.join('')}`,
      chaos,
    );
  },
};

function checkScenario(fn: string, chaos: Scenario): void {
  if (typeof chaos?.stats !== 'function')
    refuse(fn, 'the value given to expect', 'a scenario', chaos);
}

function result(pass: boolean, summary: string, chaos: Scenario): Result {
  return { pass, message: () => `${summary}\n\n${describeScenario(chaos)}` };
}
