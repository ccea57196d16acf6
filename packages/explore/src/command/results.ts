import { isAbsolute, relative } from 'node:path';
import type { Unreached } from '@mishap/node/command';
import { explainFault } from '../engine/faults.ts';
import { shareableSite } from '../engine/shareable-site.ts';
import { describeSite, type PlannedFault, siteOf, testKey } from '../engine/site.ts';
import { encodeToken } from '../engine/token.ts';
import { idOf } from '../gate/ids.ts';
import { isFinding, type Outcome } from '../verdicts/judgement.ts';
import { unreachedIn } from './baseline.ts';
import { defectKey } from './defect-key.ts';
import type { Problem } from './events.ts';
import type { Defect, ExploreResults, Shard } from './explore-results.ts';
import type { Explorer } from './explorer.ts';
import type { Case, Group } from './groups.ts';
import { faultLabel } from './labels.ts';
import { mapOf } from './map.ts';
import type { Made } from './run.ts';
import { summaryOf } from './summary.ts';

const VERSION = 1;

export interface ResultsContext {
  /** The command as it is to be shown, and the one that replays a token. */
  command: string;
  service: string | undefined;
  replayCommand(token: string): string;
  /** Whether it is for a file, whose calls lose their ids. */
  isShared: boolean;
  runs: number;
  duration: number;
  interrupted: boolean;
  shard: Shard | undefined;
  /** What the command line itself keeps Mishap from. */
  missed: Unreached | undefined;
}

/** A place as the user would type it. */
export function shortPlace(place: string | undefined): string | undefined {
  if (!place || !isAbsolute(place)) return place;
  const near = relative(process.cwd(), place);
  return near.length < place.length ? near : place;
}

function callOf(fault: PlannedFault): Defect['call'] {
  const { test: _, request: __, ...site } = siteOf(fault);
  return { ...site, name: describeSite(site) };
}

const caseOf = (fault: PlannedFault) => ({ fault: faultLabel(fault), call: describeSite(fault) });

/** All that has been learned, with one entry for each defect. It is the JSON file, and what the page shows. */
export function resultsOf(explorer: Explorer, context: ResultsContext): ExploreResults {
  const { cases, groups, untried } = explorer;
  const { baseline, unheld, barred } = explorer.runs;
  const defects = new Map<string, Defect>();
  // A token must tell its call from those of every test whose name it hides alike.
  const callsOf = new Map<string, Made[]>();
  for (const call of baseline?.calls ?? []) {
    const key = testKey(shareableSite(call));
    callsOf
      .set(key, callsOf.get(key) ?? [])
      .get(key)
      ?.push(call);
  }
  const shown = context.isShared ? shareableSite : <T>(site: T) => site;
  function add(problem: Problem, { plan, fault: whole, call }: Case): void {
    const fault = shown(whole);
    const key = defectKey(problem, call);
    const known = defects.get(key);
    if (known) return void known.also.push(caseOf(fault));
    const warning = isFinding(problem) ? undefined : problem.verdict;
    const replay = encodeToken(
      { plan, mustFail: false, warning },
      callsOf.get(testKey(shareableSite(call))) ?? [],
    );
    const defect = {
      verdict: problem.verdict,
      message: problem.message,
      error: problem.error,
      ...(!context.isShared && problem.excerpt && { excerpt: problem.excerpt }),
      fault: fault.fault,
      lasting: fault.lasting ?? false,
      meaning: explainFault(fault),
      call: callOf(fault),
      ...(plan.length > 1 && { after: plan.slice(0, -1).map((one) => caseOf(shown(one))) }),
      test: fault.test?.join(' > '),
      endpoint: fault.request,
      calledFrom: shortPlace(call.lines[0]),
      lineAtFault: shortPlace(problem.place),
      inLibrary: shortPlace(problem.inLibrary),
      replay,
      replayCommand: context.replayCommand(replay),
      also: [],
    };
    defects.set(key, { id: idOf(defect), ...defect });
  }
  for (const one of cases) for (const problem of one.problems) add(problem, one);

  const all = [...defects.values()];
  const counted = (outcome: Outcome) => cases.filter((one) => one.outcome === outcome).length;
  const isFound = (defect: Defect) => isFinding(defect as Problem);
  const calls = baseline?.calls ?? [];
  const outcomes = new Map<Group, { fault: string; outcome: string }[]>();
  for (const { group, fault, outcome } of cases)
    outcomes.set(group, [...(outcomes.get(group) ?? []), { fault: faultLabel(fault), outcome }]);
  const results = {
    version: VERSION,
    command: context.command,
    service: context.service,
    map: mapOf(cases, calls),
    findings: all.filter(isFound),
    warnings: all.filter((defect) => !isFound(defect)),
    counts: {
      calls: calls.length,
      tried: cases.length,
      coped: counted('coped'),
      degraded: counted('degraded'),
      failedCleanly: counted('failed-cleanly'),
      notFired: counted('not-fired'),
      untried: untried.size,
      runs: context.runs,
    },
    reach: {
      tests: new Set(calls.flatMap(({ test }) => (test && test.length > 1 ? `${test}` : []))).size,
      mocked: calls.filter(({ reply }) => reply?.isMocked).length,
      ...(baseline?.leftOut ?? { intoApp: 0, unanswered: 0, unsteady: 0, background: 0 }),
      unheld: [...unheld],
    },
    complete: untried.size === 0 && !context.interrupted && !explorer.leaked,
    shard: context.shard,
    duration: context.duration,
    grid: groups
      .filter((group) => group.after.length === 0 || outcomes.has(group))
      .map((group) => ({
        call: describeSite(shown(group.call)),
        ...(group.after.length > 0 && { after: group.after.map((one) => caseOf(shown(one))) }),
        test: shown(group.call).test?.join(' > '),
        endpoint: group.call.request,
        calledFrom: shortPlace(group.call.lines[0]),
        alike: group.size,
        outcomes: outcomes.get(group) ?? [],
      })),
    unreached: [
      baseline ? unreachedIn(baseline.run) : [],
      context.missed ?? [],
      [...explorer.unrepeatable].map((what) => ({
        what,
        why: 'it does not get the same reply when Mishap sends it',
      })),
    ].flat(),
    refusedHosts: [...barred],
  };
  return { ...results, summary: summaryOf(results) };
}
