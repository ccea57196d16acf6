import type { Impact } from '../verdicts/impact.ts';

/** A finding or a warning of `mishap explore`, with the first case that showed it. */
export interface Defect {
  /** It stays the same when lines move and ports change. */
  id: string;
  /** Set if `--baseline` has it. */
  known?: boolean;
  verdict: string;
  message: string;
  error: string | undefined;
  /** What the program printed. No file has it. */
  excerpt?: string;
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
  /** The request into the service that caused the call. */
  endpoint: string | undefined;
  calledFrom: string | undefined;
  lineAtFault: string | undefined;
  /** The library's line, if that is at fault. `lineAtFault` is then the user's nearest one. */
  inLibrary: string | undefined;
  /** The token for `--replay`. */
  replay: string;
  replayCommand: string;
  /** The other cases that showed it. */
  also: { fault: string; call: string }[];
}

/** A defect in the file of `--baseline`. All but its id is for the reader. */
export interface AcceptedDefect {
  id: string;
  verdict: string;
  file: string;
  call: string;
}

/** One of the parts into which the cases are split. The first is 1. */
export interface Shard {
  index: number;
  of: number;
}

/** What the faults of one dependency do to one endpoint. */
export interface MapCell {
  /** The worst first. */
  impacts: (Omit<Impact, 'calls'> & { faults: string[] })[];
  /** How many calls to the dependency one request causes: without faults, and at most with them. */
  usualCalls: number;
  mostCalls: number;
}

export interface ServiceMap {
  dependencies: { protocol: string; address: string }[];
  /** A cell for each dependency, which is null if the endpoint does not call it. */
  endpoints: { name: string; cells: (MapCell | null)[] }[];
}

/** The results of `mishap explore`, as its JSON file and its page have them. */
export interface ExploreResults {
  version: number;
  command: string;
  /** The command that starts the service, if there is one. */
  service: string | undefined;
  map: ServiceMap | undefined;
  findings: Defect[];
  warnings: Defect[];
  counts: Record<
    'calls' | 'tried' | 'coped' | 'degraded' | 'failedCleanly' | 'notFired' | 'untried' | 'runs',
    number
  >;
  reach: {
    /** The tests that made a call, and the calls that a mock answered. */
    tests: number;
    mocked: number;
    /** The calls that are not among `counts.calls`: tests' requests into the app, those with no reply, and those that only one run made. */
    intoApp: number;
    unanswered: number;
    unsteady: number;
    /** A service's calls that belong neither to its start nor to a request. */
    background: number;
    /** The test runners whose time limit could not be held back. */
    unheld: string[];
  };
  /** What was and was not reached, in sentences. The last two are the headline and the counts. */
  summary: string[];
  complete: boolean;
  shard?: Shard | undefined;
  /** The entries of `--baseline` that no longer show. */
  gone?: AcceptedDefect[];
  duration: number;
  /** A row for each group of calls that are alike. */
  grid: {
    call: string;
    /** The faults that came before, for a call that is failed as a later one. */
    after?: { fault: string; call: string }[];
    test: string | undefined;
    endpoint: string | undefined;
    calledFrom: string | undefined;
    alike: number;
    outcomes: { fault: string; outcome: string }[];
  }[];
  unreached: { what: string; why: string }[];
  refusedHosts: string[];
}
