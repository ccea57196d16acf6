// The file of `--baseline`: the findings that do not fail the build.
import { existsSync } from 'node:fs';
import type { AcceptedDefect, Defect, ExploreResults } from '../command/explore-results.ts';
import { Refusal } from '../command/refusal.ts';
import { summaryOf } from '../command/summary.ts';
import { readVersioned } from './read-json.ts';
import { locationOf } from './repository.ts';

const FIX = 'Write it with --update-baseline';

export async function readAccepted(file: string, mayBeNew: boolean): Promise<AcceptedDefect[]> {
  if (mayBeNew && !existsSync(file)) return [];
  const fix = existsSync(file)
    ? 'Mend it, or delete it and write it anew with --update-baseline'
    : FIX;
  const { accepted } = await readVersioned(file, 'the baseline', 'accepted', fix);
  return (accepted as unknown[]).map((entry, i) => {
    const {
      id,
      verdict = 'a finding',
      file: where = 'some file',
      call = 'some call',
    } = Object(entry);
    if (/^[\da-f]{12}$/.test(id)) return { id: `${id}`, verdict, file: where, call };
    throw new Refusal(
      `entry ${i + 1} of the baseline ${file} has the id ${JSON.stringify(id)}, which is not 12 hex digits. ${fix}`,
    );
  });
}

/** An entry to a line, with no line numbers, so that a diff shows only what has come or gone. */
export function acceptedText(findings: readonly Defect[], kept: readonly AcceptedDefect[]): string {
  const found = findings.map((one) => ({
    ...one,
    file: locationOf(one).file,
    call: one.call.name.replace(/ \(call \d+\)$/, ''),
  }));
  const entries = new Map(
    [...kept, ...found].map(({ file, verdict, call, id }) => [id, { file, verdict, call, id }]),
  );
  const lines = [...entries.values()].map((entry) => `\n    ${JSON.stringify(entry)}`).sort();
  return `{\n  "version": 1,\n  "accepted": [${lines.join(',')}\n  ]\n}\n`;
}

export interface GateSettings {
  failOn: readonly string[];
  accepted: readonly AcceptedDefect[];
  /** Whether every case was tried, so that a finding which did not show is gone. */
  isWhole: boolean;
}

/** With the warnings of `failOn` among the findings, and the accepted ones marked. */
export function gated(
  results: ExploreResults,
  { failOn, accepted, isWhole }: GateSettings,
): ExploreResults {
  const ids = new Set(accepted.map(({ id }) => id));
  const marked = ({ known: _, ...defect }: Defect): Defect =>
    ids.has(defect.id) ? { ...defect, known: true } : defect;
  const isRaised = ({ verdict }: Defect) => failOn.includes(verdict);
  const shown = new Set([...results.findings, ...results.warnings].map(({ id }) => id));
  const next = {
    ...results,
    findings: [...results.findings, ...results.warnings.filter(isRaised)].map(marked),
    warnings: results.warnings.filter((one) => !isRaised(one)).map(marked),
    gone: isWhole ? accepted.filter(({ id }) => !shown.has(id)) : [],
  };
  return { ...next, summary: summaryOf(next) };
}
