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
  /** The faults before it in the same run, if there were any. */
  after?: { fault: string; call: string }[];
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
export interface ExploreResults {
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
