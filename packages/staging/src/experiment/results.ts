import type { Check } from '../served/checks.ts';

export type ExperimentVerdict = 'held' | 'broke' | 'not-recovered' | 'inconclusive';
export type PhaseName = 'before' | 'faults' | 'recovery';

/** Times are in milliseconds from the experiment's start. */
export interface PhaseResult {
  name: PhaseName;
  from: number;
  to: number;
  /** All that the service received, and its calls that got a fault. */
  requests: number;
  faults: number;
  checks: Omit<Check, 'isClear'>[];
  /** For each dependency. */
  callsPerRequest: Record<string, number>;
}

/** The results of `mishap experiment`, as its JSON file and its page have them. */
export interface ExperimentResults {
  version: 1;
  verdict: ExperimentVerdict;
  sentence: string;
  /** As `Date.now()`. */
  start: number;
  /** Each rule, on one line. */
  rules: string[];
  phases: PhaseResult[];
  /** Whether a breach ended the faults before their time. */
  stoppedEarly: boolean;
  /** From the end of the faults until the expectations held again. */
  recoveredIn: number | undefined;
  /** For each check, its value over time. */
  timeline: { match: string; name: string; limit: number; points: [at: number, value: number][] }[];
}
