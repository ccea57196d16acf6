import type { Problem } from '../command/events.ts';
import type { Impact } from './impact.ts';
import type { FindingVerdict } from './names.ts';

/** `degraded`: the program knew of the failure, and went on to another result. */
export type Outcome = Problem['verdict'] | 'coped' | 'degraded' | 'failed-cleanly' | 'not-fired';

/** What came of a run with a fault. */
export interface Judgement {
  outcome: Outcome;
  /** At most one finding, which comes first. */
  problems: Problem[];
  /** Whether the fault made the program try the call again. */
  retried: boolean;
  /** For a service. */
  impact?: Impact;
}

const FINDINGS: readonly string[] = [
  'crashed',
  'endless',
  'abandoned',
  'not-recovered',
  'unanswered',
] satisfies FindingVerdict[];

export const isFinding = ({ verdict }: Pick<Problem, 'verdict'>): boolean =>
  FINDINGS.includes(verdict);
