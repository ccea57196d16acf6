// What the API and the report give to the page.
import type { JournalEntry, RuleStats } from '@mishap/core';

export interface RuleState extends RuleStats {
  enabled: boolean;
  /** These two are known for a rule from a document. */
  summary?: string;
  probability?: number;
}

export interface InstanceState {
  id: string;
  host: string;
  pid: number;
  enabled: boolean;
  /** Whether it runs the same document as this process. */
  current: boolean;
  matched: number;
  injected: number;
  recent: JournalEntry[];
}

export interface State {
  /** Whether faults are being injected. */
  enabled: boolean;
  /** Whether the kill switch is thrown. */
  killed: boolean;
  /** While it is: whether the source holds the stop, and how many of the processes have confirmed it. */
  stop: { stored: boolean; confirmed?: number; processes?: number } | undefined;
  /** When the faults end, or ended, by themselves. */
  expires: string | undefined;
  /** What else stops the injection. */
  stoppedBy: string[];
  seed: number;
  /** For `If-Match`. */
  version: string | undefined;
  editable: boolean;
  source:
    | { name: string; edits: 'fleet' | 'file' | 'memory' | 'nowhere'; problem: string | undefined }
    | undefined;
  /** In a fleet, with the counts summed over its instances. */
  rules: RuleState[];
  instances: InstanceState[] | undefined;
}

export interface Report {
  title: string;
  seed: number;
  start: number;
  end: number;
  rules: RuleStats[];
  /** The last of the matched calls. */
  entries: JournalEntry[];
}

/** A finding or a warning of `mishap explore`, with the first case that showed it. */
export interface Defect {
  verdict: string;
  message: string;
  error: string | undefined;
  fault: string;
  lasting: boolean;
  /** The fault in plain words. */
  meaning: string;
  call: {
    name: string;
    /** Left out for HTTP. */
    protocol?: string;
    method: string;
    host: string;
    path: string;
    query?: string;
    operation?: string;
    occurrence: number;
  };
  test: string | undefined;
  calledFrom: string | undefined;
  lineAtFault: string | undefined;
  /** The token for `--replay`. */
  replay: string;
  replayCommand: string;
  /** The other cases that showed it. */
  also: { fault: string; call: string }[];
}

/** The results of `mishap explore`, as its JSON file and its page have them. */
export interface Exploration {
  version: number;
  command: string;
  findings: Defect[];
  warnings: Defect[];
  counts: Record<
    'calls' | 'tried' | 'coped' | 'failedCleanly' | 'notFired' | 'untried' | 'runs',
    number
  >;
  complete: boolean;
  duration: number;
  /** A row for each group of calls that are alike. */
  grid: {
    call: string;
    test: string | undefined;
    calledFrom: string | undefined;
    alike: number;
    outcomes: { fault: string; outcome: string }[];
  }[];
  unreached: { what: string; why: string }[];
  refusedHosts: string[];
}
