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
