import { constants } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LEFT_OUT, shareableText } from '@mishap/adapter';
import {
  checkOutputs,
  commandLine,
  count,
  misuse,
  printable,
  say,
  sharedCommand,
  writeWhole,
} from '@mishap/node/command';
import { FAULT_NAMES, FAULTS, type FaultName, faultsNamed } from '../engine/faults.ts';
import { startProgressBar } from '../engine/progress.ts';
import { decodeToken, type Replay } from '../engine/token.ts';
import { isSafeToRepeat } from '../safe-to-repeat.ts';
import type { ExploreResults } from './explore-results.ts';
import { Explorer } from './explorer.ts';
import { Launcher } from './launcher.ts';
import { Interruption, Refusal } from './refusal.ts';
import { resultsOf } from './results.ts';
import type { Made } from './run.ts';
import { textReport } from './text-report.ts';

export interface ExploreFlags {
  serve?: string;
  ready?: string;
  reset?: string;
  match?: string[];
  faults?: FaultName[];
  maxRuns?: number;
  depth?: number;
  replay?: string;
  json?: string;
  report?: string;
  timeout?: number;
  realTime?: boolean;
  allowRemote?: string[];
  allowUnsteady?: boolean;
  allowProduction?: boolean;
  operation?: string;
  safeToRepeat?: string[];
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Makes the HTML report. */
type Page = (results: ExploreResults) => Promise<string>;

/** Gives the exit code. */
export async function exploreCommand(
  words: string[],
  flags: ExploreFlags,
  page: Page,
): Promise<number> {
  const { json, report, operation } = flags;
  const stray = (['ready', 'reset'] as const).find((name) => flags[name] && !flags.serve);
  if (stray)
    throw misuse(`--${stray} is for a service. Add --serve with the command that starts it`);
  await checkOutputs({ '--json': json, '--report': report }, [operation, ...words]);
  try {
    return await explore(words, flags, page);
  } catch (error) {
    // Any failure is a 2, since 1 would say that there are findings.
    const text = error instanceof Refusal ? error.message : `${Object(error).stack ?? error}`;
    say(text.split('\n').map(printable).join('\n'));
    return 2;
  }
}

async function explore(words: string[], flags: ExploreFlags, page: Page): Promise<number> {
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
      missed: launcher.missed,
    });
  const kindAt = (level: number) => (level > 1 ? 'further fault' : 'fault');
  const bar = replay
    ? undefined
    : startProgressBar(
        (level) => `${kindAt(level)}s, ${count(results(false).findings.length, 'finding')}`,
      );
  // Where there is no bar, each stage gets a line.
  const sayStage = (stage: string) => process.stderr.isTTY || say(stage);
  if (bar) sayStage('running it twice without faults');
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
    onProgress(progress) {
      bar?.show(progress);
      if (progress.done === 0) sayStage(`trying ${count(progress.total, kindAt(progress.level))}`);
    },
  });
  try {
    await (replay ? explorer.replay(replay.plan) : explorer.explore());
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
  } finally {
    bar?.clear();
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
  console.log(textReport(found));
  remark(found, signal.aborted, explorer.leaked);
  await writeFiles(flags, results(true), page);
  if (signal.aborted) return interrupted();
  if (found.findings.length > 0) return 1;
  if (replay?.mustFail && found.counts.coped > 0) {
    say('the token is from explore() with mustFail, and the command passed under its faults');
    return 1;
  }
  // An exploration that could not strike has shown nothing.
  return explorer.leaked || found.counts.notFired === found.counts.tried ? 2 : 0;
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

function write(path: string, text: string): Promise<void> {
  return writeWhole(path, text).catch((error) => {
    throw new Refusal(`cannot write ${path} (${error.code})`);
  });
}

async function writeFiles(
  { json, report }: ExploreFlags,
  results: ExploreResults,
  page: Page,
): Promise<void> {
  if (json) await write(json, `${JSON.stringify(results, null, 2)}\n`);
  if (report) await write(report, await page(results));
  for (const path of [json ?? [], report ?? []].flat()) say(`wrote ${path}`);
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

const sharedLine = (line: string) => sharedCommand(line.trim().split(/\s+/));

/** The flags as a file may hold them. */
function sharedFlags(flags: ExploreFlags): ExploreFlags {
  const { match = [], serve, reset, ready } = flags;
  const line = (text: string) => (sharedLine(text).isWhole ? text : sharedLine(text).toRun);
  return {
    ...flags,
    // A route may name a token, and takes the same calls with a wildcard there.
    match: match.map((route) => shareableText(route).replaceAll(LEFT_OUT, '*')),
    ...(serve && { serve: line(serve) }),
    ...(reset && { reset: line(reset) }),
    ...(ready && { ready: shareableText(ready) }),
  };
}

/** With the flags that decide how a run goes. */
function replayCommand(token: string, flags: ExploreFlags, command: string): string {
  const each = (flag: string, values: readonly string[] | string = []) =>
    [values].flat().flatMap((value) => [flag, value]);
  const start = commandLine([
    ...(process.argv[1]?.includes('node_modules') ? ['npx'] : []),
    ...['mishap', 'explore', '--replay', token],
    ...each('--serve', flags.serve),
    ...each('--ready', flags.ready),
    ...each('--reset', flags.reset),
    ...each('--match', flags.match),
    ...each('--allow-remote', flags.allowRemote),
    ...each('--operation', flags.operation),
    ...(flags.allowUnsteady ? ['--allow-unsteady'] : []),
    ...(flags.allowProduction ? ['--allow-production'] : []),
    ...(flags.realTime ? ['--real-time'] : []),
    '--',
  ]);
  return `${start} ${command}`;
}
