import { count } from '@mishap/node/command';
import type { ExploreResults } from './explore-results.ts';

type Results = Omit<ExploreResults, 'summary'>;

/** More would push the result off the screen. The JSON has them all. */
const MAX_UNREACHED = 5;

function reached({ counts, map, service, reach: { tests, mocked } }: Results): string {
  const toMocks = mocked === counts.calls ? 'all' : `${mocked} of them`;
  const endpoints = service && map?.endpoints.filter(({ name }) => name !== 'start-up').length;
  return `Reached ${count(counts.calls, 'call')}${endpoints ? ` behind ${count(endpoints, 'endpoint')}` : ''}${tests ? ` in ${count(tests, 'test')}` : ''}${mocked ? `, ${toMocks} to mocks` : ''}.`;
}

function notReached({ reach, unreached, service }: Results): string[] {
  const { intoApp, unanswered, unsteady, background, unheld } = reach;
  const more = unreached.length - MAX_UNREACHED;
  return [
    intoApp && `Left alone: ${count(intoApp, 'request')} of the tests into the app.`,
    unanswered &&
      `Not reached: ${count(unanswered, 'call')} that got no reply even without faults.`,
    unsteady &&
      `Not reached: ${count(unsteady, 'call')} that only one of two runs made.${service ? ' If a cache hides them, empty it with --reset.' : ''}`,
    background && `Not reached: ${count(background, 'call')} that no request caused.`,
    ...unreached.slice(0, MAX_UNREACHED).map(({ what, why }) => `Not reached: ${what}: ${why}.`),
    more > 0 && `Not reached: ${more} more.`,
    ...unheld.map(
      (runner) =>
        `Mishap cannot hold back the time limit of ${runner}, so there it could not give the verdicts abandoned and no-timeout.`,
    ),
  ].filter((line) => typeof line === 'string');
}

/** It says "No findings" only of faults that fired, and only of all of them if all were tried. */
function headlineOf({
  findings,
  warnings,
  shard,
  counts: { tried, notFired, untried },
}: Results): string {
  if (shard && tried + untried === 0) return `Shard ${shard.index} of ${shard.of} has no case.`;
  if (notFired === tried) return 'No fault fired, so nothing was learned.';
  const fresh = findings.filter(({ known }) => !known).length;
  const known = findings.length - fresh;
  const noun = known > 0 ? 'new finding' : 'finding';
  const found = `${fresh > 0 ? count(fresh, noun) : `No ${noun}s`}, ${known > 0 ? `${known} known, ` : ''}${count(warnings.length, 'warning')}${shard ? ` in shard ${shard.index} of ${shard.of}` : ''}`;
  return untried > 0
    ? `${found} in a sample of ${tried} out of at least ${tried + untried} faults.`
    : `${found}.`;
}

function tally({ counts, grid, duration }: Results): string {
  const { tried, coped, degraded, failedCleanly, notFired, calls } = counts;
  const struck = grid.filter(({ outcomes, after }) => outcomes.length > 0 && !after);
  const covered = struck.reduce((sum, { alike }) => sum + alike, 0);
  const on =
    struck.length === calls
      ? count(calls, 'call')
      : `${struck.length} of ${calls} calls${covered === calls ? ' (the rest are alike)' : ''}`;
  const rest = tried - coped - degraded - failedCleanly - notFired;
  return `Tried ${count(tried, 'fault')} on ${on} in ${Math.ceil(duration / 1000)} s: ${coped} coped, ${degraded ? `${degraded} degraded, ` : ''}${failedCleanly} failed cleanly, ${notFired} not fired, ${rest} with a finding or a warning.`;
}

export const summaryOf = (results: Results): string[] => [
  reached(results),
  ...notReached(results),
  ...(results.gone ?? []).map(
    ({ verdict, file, call }) =>
      `Gone: ${verdict} in ${file}, on ${call}. Take it out with --update-baseline.`,
  ),
  headlineOf(results),
  tally(results),
];
