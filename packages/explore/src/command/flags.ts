import { LEFT_OUT, shareableText } from '@mishap/adapter';
import { commandLine, misuse, type SharedCommand, sharedCommand } from '@mishap/node/command';
import type { FaultName } from '../engine/faults.ts';
import type { Shard } from './explore-results.ts';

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
  sarif?: string;
  baseline?: string;
  updateBaseline?: boolean;
  failOn?: string[];
  jobs?: number;
  shard?: Shard;
  merge?: string[];
  timeout?: number;
  realTime?: boolean;
  allowRemote?: string[];
  allowUnsteady?: boolean;
  allowProduction?: boolean;
  operation?: string;
  safeToRepeat?: string[];
}

const flagOf = (name: string) =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** All others decide how the runs go. */
const FOR_RESULTS = ['merge', 'json', 'report', 'sarif', 'baseline', 'updateBaseline', 'failOn'];

/** Refuses flags that do not go together. */
export function checkFlags(words: readonly string[], flags: ExploreFlags): void {
  const { merge, serve, jobs = 1, baseline, updateBaseline } = flags;
  const forRuns = Object.keys(flags).find((name) => !FOR_RESULTS.includes(name));
  const stray = (['ready', 'reset'] as const).find((name) => flags[name] && !serve);
  const partial = (['shard', 'maxRuns', 'replay'] as const).find((name) => flags[name]);
  if (merge && (words.length > 0 || forRuns))
    misuse(`--merge runs nothing, so leave out ${forRuns ? flagOf(forRuns) : 'the command'}`);
  if (!merge && words.length === 0)
    misuse('name the command to explore, as in: mishap explore -- npm test');
  if (stray) misuse(`--${stray} is for a service. Add --serve with the command that starts it`);
  if (serve && jobs > 1)
    misuse(
      'each start of a service needs the same port, so --serve takes no --jobs. Use --shard on several machines',
    );
  if (updateBaseline && !baseline) misuse('--update-baseline needs --baseline FILE');
  if (updateBaseline && partial)
    misuse(
      `with ${flagOf(partial)}, --update-baseline would drop the findings that are not tried. Explore everything, or update it with --merge`,
    );
}

export const sharedLine = (line: string): SharedCommand => sharedCommand(line.trim().split(/\s+/));

/** The flags as a file may hold them. */
export function sharedFlags(flags: ExploreFlags): ExploreFlags {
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
export function replayCommand(token: string, flags: ExploreFlags, command: string): string {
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
