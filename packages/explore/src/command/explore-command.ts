import { constants } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  checkOutputs,
  commandLine,
  count,
  printable,
  say,
  sharedCommand,
} from '@mishap/node/command';
import { FAULT_NAMES, FAULTS, faultsNamed } from '../engine/faults.ts';
import { decodeToken, type Replay } from '../engine/token.ts';
import { gated, readAccepted } from '../gate/accepted.ts';
import { mergeFiles } from '../gate/merge.ts';
import { isSafeToRepeat } from '../safe-to-repeat.ts';
import { startCommentary } from './commentary.ts';
import { type Page, print, writeFiles } from './deliver.ts';
import type { AcceptedDefect, ExploreResults } from './explore-results.ts';
import { Explorer } from './explorer.ts';
import { checkFlags, type ExploreFlags, replayCommand, sharedFlags, sharedLine } from './flags.ts';
import { Launcher } from './launcher.ts';
import { Interruption, Refusal } from './refusal.ts';
import { resultsOf } from './results.ts';
import type { Made } from './run.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What came of exploring, or of merging. */
interface Explored {
  results: ExploreResults;
  /** The same, with only what a file may hold. */
  shared: ExploreResults;
  failOn: readonly string[];
  /** The exit code, if the findings do not decide it. */
  code?: number | undefined;
}

/** Gives the exit code. */
export async function exploreCommand(
  words: string[],
  flags: ExploreFlags,
  page: Page,
): Promise<number> {
  const { json, report, sarif, baseline, updateBaseline = false, operation, merge } = flags;
  checkFlags(words, flags);
  await checkOutputs(
    {
      '--json': json,
      '--report': report,
      '--sarif': sarif,
      '--baseline': updateBaseline ? baseline : undefined,
    },
    [operation, updateBaseline ? undefined : baseline, ...words, ...(merge ?? [])],
  );
  try {
    const accepted = baseline ? await readAccepted(baseline, updateBaseline) : [];
    const explored = merge ? await merged(merge, flags) : await explore(words, flags);
    return typeof explored === 'number'
      ? explored
      : await conclude(explored, accepted, flags, page);
  } catch (error) {
    // Any failure is a 2, since 1 would say that there are findings.
    const text = error instanceof Refusal ? error.message : `${Object(error).stack ?? error}`;
    say(text.split('\n').map(printable).join('\n'));
    return 2;
  }
}

async function conclude(
  { results, shared, failOn, code }: Explored,
  accepted: AcceptedDefect[],
  flags: ExploreFlags,
  page: Page,
): Promise<number> {
  const { complete, shard, counts } = results;
  // An exploration that could not strike has shown nothing.
  const isVoid =
    results.warnings.some(({ verdict }) => verdict === 'leaked-state') ||
    (counts.notFired === counts.tried && !(shard && counts.tried === 0));
  const isWhole = complete && !isVoid && !shard && !flags.replay;
  const updateBaseline = Boolean(flags.updateBaseline) && isWhole;
  const isNarrowed = Boolean(flags.match ?? flags.faults);
  const settings = { failOn, accepted, isWhole: isWhole && !isNarrowed && !updateBaseline };
  const [found, forFiles] = [gated(results, settings), gated(shared, settings)];
  print(found, forFiles);
  if (flags.updateBaseline && !isWhole)
    say(`not every case was tried, so ${flags.baseline} was left as it is`);
  await writeFiles({ ...flags, updateBaseline }, forFiles, page, isNarrowed ? accepted : []);
  if (code !== undefined) return code;
  if (!updateBaseline && found.findings.some(({ known }) => !known)) return 1;
  return isVoid || (flags.updateBaseline && !isWhole) ? 2 : 0;
}

async function merged(files: string[], { failOn = [] }: ExploreFlags): Promise<Explored> {
  const results = await mergeFiles(files);
  return { results, shared: results, failOn };
}

/** Gives an exit code if there are no results. */
async function explore(words: string[], flags: ExploreFlags): Promise<Explored | number> {
  const replay = flags.replay === undefined ? undefined : readToken(flags.replay);
  await checkOperation(flags);
  const { match = [], allowRemote = [], safeToRepeat = [], realTime = false } = flags;
  const { serve, ready, reset } = flags;
  const controller = new AbortController();
  const { signal } = controller;
  for (const name of SIGNALS) process.on(name, () => controller.abort(name));

  const operation = flags.operation && resolve(flags.operation);
  const allowProduction = flags.allowProduction ?? false;
  const launcher = new Launcher(
    { words, service: serve ? { serve, ready, reset } : undefined, timeout: flags.timeout },
    { match, allowRemote, operation, allowProduction, realTime },
    signal,
  );
  const start = Date.now();
  const whole = commandLine(words);
  const shared = sharedCommand(words);
  const results = (isShared: boolean) =>
    resultsOf(explorer, {
      isShared,
      command: isShared ? shared.shown : whole,
      service: serve && (isShared ? sharedLine(serve).shown : serve),
      replayCommand: (token) =>
        isShared
          ? replayCommand(token, sharedFlags(flags), shared.toRun)
          : replayCommand(token, flags, whole),
      runs: launcher.runs,
      duration: Date.now() - start,
      interrupted: signal.aborted,
      shard: flags.shard,
      missed: launcher.missed,
    });
  const failOn = [flags.failOn ?? [], replay?.warning ?? []].flat();
  const commentary = replay ? undefined : startCommentary(failOn);
  const explorer: Explorer = new Explorer(launcher, {
    faults: faultsNamed(flags.faults ?? FAULT_NAMES),
    maxRuns: flags.maxRuns ?? Infinity,
    depth: flags.depth,
    timeout: flags.timeout,
    realTime,
    allowUnsteady: flags.allowUnsteady ?? false,
    matched: match.length > 0,
    isSafe: (call: Made) => isSafeToRepeat(call, safeToRepeat) || safeToRepeat.includes(call.path),
    signal,
    failOn,
    jobs: flags.jobs,
    shard: flags.shard,
    onProgress: (progress) => commentary?.onProgress(progress),
    onCase: (tried) => commentary?.onCase(tried),
  });
  try {
    await (replay ? explorer.replay(replay.plan) : explorer.explore());
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
  } finally {
    commentary?.end();
  }

  const interrupted = () => 128 + constants.signals[signal.reason as NodeJS.Signals];
  // "No findings" would be untrue, and would take the place of an earlier exploration's.
  if (signal.aborted && explorer.cases.length === 0) {
    say(
      `interrupted before any fault was tried${flags.json || flags.report ? ', so no file was written' : ''}`,
    );
    return interrupted();
  }
  const found = results(false);
  remark(found, signal.aborted, explorer.leaked);
  const passedWrongly = replay?.mustFail && found.counts.coped + found.counts.degraded > 0;
  if (passedWrongly)
    say('the token is from explore() with mustFail, and the command passed under its faults');
  const code = signal.aborted ? interrupted() : passedWrongly ? 1 : undefined;
  return { results: found, shared: results(true), failOn, code };
}

function readToken(token: string): Replay {
  let replay: Replay;
  try {
    replay = decodeToken(token);
  } catch (error) {
    throw new Refusal(
      (error as Error).message
        .replace('explore(): ', '')
        .replace('without replay', 'without --replay'),
    );
  }
  const unknown = replay.plan.find(({ fault }) => !FAULTS.has(fault));
  if (!unknown) return replay;
  throw new Refusal(
    `the replay token needs "${unknown.fault}", which is a fault of your own. Pass it to the explore() function that has that, as { replay }`,
  );
}

/** A mistake in it is better found before the runs than in them. */
async function checkOperation({ operation }: ExploreFlags): Promise<void> {
  if (!operation) return;
  const module = await import(pathToFileURL(resolve(operation)).href).catch((error) => {
    throw new Refusal(`cannot load --operation ${operation}: ${error.message}`);
  });
  if (typeof module.default !== 'function')
    throw new Refusal(
      `--operation ${operation} must have a default export: a function from a call to its operation's name`,
    );
}

function remark(
  { counts, refusedHosts }: ExploreResults,
  interrupted: boolean,
  leaked: boolean,
): void {
  const untried = `${count(counts.untried, 'fault')} untried`;
  if (interrupted) say(`interrupted${counts.untried > 0 ? `, with at least ${untried}` : ''}`);
  else if (counts.untried > 0 && !leaked) say(`stopped at --max-runs, with at least ${untried}`);
  if (counts.notFired > 0 && !leaked)
    say('a fault does not fire if its call differs from run to run');
  for (const host of refusedHosts)
    say(
      `under a fault the command called ${printable(host)}, which was refused. To let it, add --allow-remote ${printable(host)}`,
    );
}
