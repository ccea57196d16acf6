// What the API and the report give to the page.
import type { JournalEntry, RuleStats } from '@mishap/core';
import type { Dependency } from '../traffic/dependencies.ts';
import type { SeenCall } from '../traffic/table.ts';

export interface RuleStatus extends RuleStats {
  enabled: boolean;
  /** These two are known for a rule from a document. */
  summary?: string;
  probability?: number;
  expires?: string;
  /** Given if only some of the rules were asked for. */
  position?: number;
}

export interface InstanceState {
  id: string;
  host: string;
  pid: number;
  enabled: boolean;
  /** Whether it runs the same document as this process. */
  current: boolean;
  /** What in its environment forbids faults. */
  inert: string | undefined;
  seed: number;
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
  stop: { stored: boolean; confirmed?: number; processes?: number; warning?: string } | undefined;
  /** When the faults end, or ended, by themselves. */
  expires: string | undefined;
  /** What else stops the injection. */
  stoppedBy: string[];
  /** Whether the environment forbids faults, in all the processes. */
  inert: boolean;
  /** Under `mishap run`, how many Node processes there are. */
  processes: number | undefined;
  /** The server's time, as `Date.now()`. */
  now: number;
  /** In the answer to an edit, its id. */
  edit: string | undefined;
  /** The edit that `POST /api/undo` would take back, in words and by its id. */
  undo: string | undefined;
  undoId: string | undefined;
  /** What `POST /api/lost` would put back: the source's whole document, or rules that were added here. */
  loss: { rules: number; names: string[]; isWhole: boolean } | undefined;
  /** The one that a fleet's instances share, or else this process's. */
  seed: number;
  /** For `If-Match`. */
  version: string | undefined;
  editable: boolean;
  /** Whether this is a panel on a bare file or URL, with no contact with the processes that read it. */
  blind: boolean;
  source:
    | { name: string; edits: 'fleet' | 'file' | 'memory' | 'nowhere'; problem: string | undefined }
    | undefined;
  /** In a fleet, with the counts summed over its instances. */
  rules: RuleStatus[];
  /** Of all the rules. `able` are on with a share above 0, and `found` are those that the filter takes. */
  totals: Record<'rules' | 'enabled' | 'able' | 'found' | 'matched' | 'injected', number>;
  instances: InstanceState[] | undefined;
}

export interface ServedEndpoint {
  name: string;
  requests: number;
  /** With a 5xx, or cut off. */
  errors: number;
  underWay: number;
  /** In milliseconds. `p99` needs 100 requests. */
  median: number | undefined;
  p99: number | undefined;
}

export interface TrafficState {
  dependencies: Dependency[];
  /** Calls to dependencies for which the table had no room. */
  omitted: number;
  /** The newest first, matched or not. */
  calls: SeenCall[];
  /** The service's own endpoints, the busiest first. */
  endpoints: ServedEndpoint[];
}

/** What a rule would do, were it saved. */
export interface Preview {
  /** In its canonical form, as data and as text. */
  rule: {
    name?: string | undefined;
    enabled?: boolean | undefined;
    expires?: string | undefined;
    match: Dependency['match'];
    probability?: number | undefined;
    effects: Record<string, unknown>[];
  };
  yaml: string;
  /** Its name, with a number if another rule has it. */
  freeName: string | undefined;
  /** How many of so many recent calls it matches, and the latest of those. */
  matches: number;
  recent: number;
  calls: SeenCall[];
  /** Whether it asks about headers, queries, labels, whole keys or literals, which are not recorded. */
  isPartial: boolean;
  /** The first rule before it that takes some of its calls, or all that it could ever match. */
  hiddenBy: { name: string; position: number; isWhole: boolean } | undefined;
}

export interface Report {
  /** With `…` for what may be a secret. `repeat` then asks the reader for the command. */
  command: string;
  /** The exit code, or the signal that ended it. */
  ending: number | string;
  repeat: string;
  /** It has a name if that still leads to it, and `saveAs` if `repeat` needs it in a file. */
  scenario: {
    name: string | undefined;
    text: string;
    rules: number;
    wasEdited: boolean;
    saveAs: string | undefined;
  };
  /** When the faults went off, for a stop, a time limit or a source out of reach, and when on again. */
  turns: { time: number; kind: 'stop' | 'limit' | 'outage' | 'resume' }[];
  dependencies: Dependency[];
  /** Those of `audit`: the first of each kind on each endpoint, and how many there were. */
  findings: { kind: string; message: string; count: number }[];
  unreached: { what: string; why: string }[];
  seed: number;
  start: number;
  /** All the counts are from then on, if they were reset. */
  resetAt: number | undefined;
  end: number;
  rules: RuleStats[];
  /** The last of the matched calls. */
  entries: JournalEntry[];
}
