import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { answers, endProcesses, GROUPS } from '@mishap/explore/internal';
import { joining, printable } from '@mishap/node/command';
import spawn from 'cross-spawn';
import type { ScenarioFlags } from '../commands/load.ts';
import { followerOf } from '../documents/follower-of.ts';
import { whyInert } from '../documents/inert.ts';
import type { LoadedScenario } from '../documents/load-scenario.ts';
import type { Parsed } from '../documents/parse.ts';
import { startHub } from '../run/hub.ts';
import { Ledger } from '../served/ledger.ts';
import type { Follower } from '../sources/follower.ts';
import { trafficOf } from '../traffic/traffic.ts';
import { type Arena, Obstacle } from './arena.ts';

const START_LIMIT = 60_000;
const SHOWN = 2000;
/** A load tool hangs up on its open requests, and exits within so many milliseconds. */
const LEAVING = 1000;

interface Child {
  pid: number | undefined;
  ending?: string;
  ended: Promise<unknown>;
  output: string;
}

/** Text is for a shell. It gets a group of its own, so that all of it can be ended. */
function start(command: string | string[], env: NodeJS.ProcessEnv): Child {
  const shell = typeof command === 'string';
  const [program = '', ...args] = shell ? [command] : command;
  const process = spawn(program, args, {
    env,
    shell,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: GROUPS,
  });
  const ended = new Promise<string>((end) => {
    process.on('error', ({ code }: NodeJS.ErrnoException) => end(`could not be run (${code})`));
    process.on('exit', (code, signal) =>
      end(signal ? `was ended by ${signal}` : `exited with ${code}`),
    );
  });
  const child: Child = {
    pid: process.pid,
    output: '',
    ended: ended.then((ending) => Object.assign(child, { ending })),
  };
  for (const stream of [process.stdout, process.stderr])
    stream?.on('data', (chunk) => {
      child.output = (child.output + chunk).slice(-SHOWN);
    });
  return child;
}

const withOutput = (message: string, { output }: Child) =>
  [
    `${message}.${output.trim() ? ' Its output ends:' : ''}`,
    ...output
      .trim()
      .split('\n')
      .filter(Boolean)
      .map((line) => `  ${printable(line)}`),
  ].join('\n');

export interface ServiceArena extends Arena {
  /** What the traffic last did, for when it sent no request. */
  trafficEnding(): string | undefined;
}

/** Starts the service with its faults off, and runs the traffic again whenever it ends. */
export async function openService(
  chaos: LoadedScenario,
  {
    serve,
    ready,
    effects,
    allowProduction,
  }: ScenarioFlags & { serve: string; ready?: string | undefined },
  words: string[],
  signal: AbortSignal,
): Promise<ServiceArena> {
  const { live } = followerOf(chaos) as Follower;
  const trial = live.parsed as Parsed;
  const inert = whyInert(chaos);
  if (inert) throw new Obstacle(`no fault would be injected, because of ${inert}`);
  live.tryOut(trial, false);
  const ledger = new Ledger(Infinity);
  trafficOf(chaos).served.ledger = ledger;
  const hub = await startHub(chaos, { effects: effects && resolve(effects), allowProduction });
  const service = start(serve, joining(process.env, ['sh', '-c', serve], hub.address).env);
  let traffic: Child | undefined;
  let lastTraffic: Child | undefined;
  let isClosed = false;

  async function close(): Promise<void> {
    isClosed = true;
    live.tryOut(trial, false);
    await endProcesses(
      [service, traffic].flatMap((child) => child?.pid ?? []),
      [],
    );
    await hub.close();
  }

  for (
    const end = Date.now() + START_LIMIT;
    !ledger.isListening || (ready && !(await answers(ready)));
    await sleep(50)
  ) {
    const late =
      Date.now() > end &&
      `${ledger.isListening ? 'gave no success at --ready' : 'did not listen'} within a minute`;
    const why = service.ending ?? late;
    if (!why && !signal.aborted) continue;
    await close();
    throw new Obstacle(
      why ? withOutput(`the service ${why}`, service) : 'interrupted before the service was ready',
    );
  }

  /** The runs of the traffic that ended well, or that have yet to end. */
  const runs = new Set<{ from: number; to?: number }>();
  // A request that took up most of a run is one that its client has given up on.
  ledger.isExcused = (at, took) =>
    [...runs].some(
      ({ from, to = Date.now() }) =>
        at > to - LEAVING && at < to + LEAVING / 10 && took < (to - from) / 2,
    );

  (async () => {
    while (!isClosed) {
      const run: { from: number; to?: number } = { from: Date.now() };
      runs.add(run);
      traffic = start(words, process.env);
      // One that fails at once must not take the whole machine.
      await Promise.all([traffic.ended, sleep(10)]);
      lastTraffic = traffic;
      run.to = Date.now();
      // A run of a second or less has no request that it could drop unawares.
      if (traffic.ending !== 'exited with 0' || run.to - run.from < LEAVING) runs.delete(run);
    }
  })();

  return {
    ledger,
    inject: async (isOn) => live.tryOut(trial, isOn),
    halt: async () => live.tryOut(trial, false),
    async look() {
      if (service.ending) return { reason: `the service ${service.ending}`, isFatal: true };
      const isStopped = [...live.brakes].some((brake) => brake !== 'experiment');
      return isStopped ? { reason: 'the scenario was stopped from outside' } : undefined;
    },
    trafficEnding: () =>
      lastTraffic && withOutput(`the traffic ${lastTraffic.ending}`, lastTraffic),
    close,
  };
}
