import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Unreached } from '@mishap/node/command';
import { EXPLORING, joining } from '@mishap/node/command';
import spawn from 'cross-spawn';
import { numbered, type Site } from '../engine/site.ts';
import {
  type CallEvent,
  type CommandSettings,
  type Event,
  Log,
  type ReplyEvent,
  type RunOrders,
  writeOrders,
} from './log.ts';
import { Output } from './output.ts';
import { endProcesses, GROUPS } from './processes.ts';
import { Refusal } from './refusal.ts';

/** A call of a run. */
export interface Made extends Site, Pick<CallEvent, 'id' | 'lines' | 'write' | 'port' | 'waited'> {
  reply: ReplyEvent | undefined;
  /** Whether it is a test's own request into the app, which is no dependency. */
  isIntoApp: boolean;
}

/** One run of the command. */
export interface Run {
  orders: RunOrders;
  events: Event[];
  calls: Made[];
  /** Its exit code or signal, or why Mishap ended it. */
  ending: number | NodeJS.Signals | 'over' | 'timed-out' | 'interrupted';
  duration: number;
  stdout: string;
  stderr: string;
}

export function eventsOf<T extends Event['type']>(
  run: Pick<Run, 'events'>,
  type: T,
): Extract<Event, { type: T }>[] {
  return run.events.filter((event) => event.type === type) as Extract<Event, { type: T }>[];
}

const POLL = 20;

/** Runs the command, as often as it is asked to, and leaves no process of it behind. */
export class Launcher {
  runs = 0;
  /** What the command line itself keeps Mishap from. */
  missed: Unreached | undefined;
  private readonly words: readonly string[];
  private readonly settings: CommandSettings;
  private readonly signal: AbortSignal;
  /** Only this user can enter it. */
  private readonly folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  private readonly salt = randomUUID();

  constructor(words: readonly string[], settings: CommandSettings, signal: AbortSignal) {
    this.words = words;
    this.settings = settings;
    this.signal = signal;
    process.on('exit', () => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** With `shown`, the command prints to stderr. */
  async run(orders: RunOrders, limit: number, shown = false): Promise<Run> {
    const folder = join(this.folder, `${++this.runs}`);
    mkdirSync(folder);
    writeOrders(folder, {
      ...this.settings,
      ...orders,
      pid: process.pid,
      cwd: process.cwd(),
      salt: this.salt,
    });
    const log = new Log(folder);
    const echo = shown ? process.stderr : undefined;
    const out = new Output(join(folder, 'stdout'), echo);
    const err = new Output(join(folder, 'stderr'), echo);
    const events: Event[] = [];
    const start = Date.now();
    const child = this.start(orders.isBare ? undefined : folder, [out.file, err.file]);
    let ending: Run['ending'] | undefined;
    let failure: NodeJS.ErrnoException | undefined;
    child.on('error', (error) => {
      failure = error;
    });
    child.on('exit', (code, signal) => {
      ending ??= signal ?? code ?? 1;
    });

    const read = () => log.news().filter((event) => events.push(event) && event.type === 'over');
    while (ending === undefined && !failure) {
      await sleep(POLL);
      if (shown) for (const output of [out, err]) output.read();
      if (this.signal.aborted) ending = 'interrupted';
      else if (read().length > 0) ending ??= 'over';
      else if (Date.now() - start > limit) ending ??= 'timed-out';
    }
    const duration = Date.now() - start;
    read();
    await endProcesses(child.pid, stillRunning({ events }));
    const [stdout, stderr] = [out.end(), err.end()];
    log.close();
    rmSync(folder, { recursive: true, force: true });
    if (failure) throw new Refusal(`cannot run "${this.words[0]}" (${failure.code})`);
    return {
      orders,
      events,
      calls: callsOf({ events }),
      ending: ending ?? 1,
      duration,
      stdout,
      stderr,
    };
  }

  private start(folder: string | undefined, outputs: number[]) {
    const [program = '', ...args] = this.words;
    // These would make the command take itself for a part of a test run that started Mishap.
    const { NODE_TEST_CONTEXT: _, MISHAP_TEST: __, ...outer } = process.env;
    const joined = folder ? joining(outer, this.words, EXPLORING + folder) : undefined;
    const env = joined?.env ?? outer;
    this.missed ??= joined?.missed;
    // In a group of its own, so that all of it can be ended.
    return spawn(program, args, { env, stdio: ['ignore', ...outputs], detached: GROUPS });
  }
}

function callsOf(run: Pick<Run, 'events'>): Made[] {
  const replies = new Map(eventsOf(run, 'reply').map((reply) => [reply.id, reply]));
  const calls = eventsOf(run, 'call');
  const peerOf = ({ endpoint, port }: CallEvent) => `${endpoint.host}:${port}`;
  const isConnect = ({ endpoint }: CallEvent) =>
    endpoint.protocol === 'tcp' && endpoint.method === 'CONNECT';
  const servers = new Map(
    eventsOf(run, 'listening').map(({ port, isStandIn }) => [port, isStandIn ? 'stand-in' : 'app']),
  );
  const isIntoApp = ({ byTest, port = 0 }: CallEvent) =>
    byTest === 'library' ? servers.has(port) : byTest === 'itself' && servers.get(port) === 'app';
  const spokenTo = new Set(
    calls.filter((call) => call.endpoint.protocol && !isConnect(call)).map(peerOf),
  );
  return numbered(
    calls.map((call) => ({
      ...call.endpoint,
      id: call.id,
      lines: call.lines,
      write: call.write,
      port: call.port,
      waited: call.waited,
      isIntoApp: isIntoApp(call),
      // An HTTP client's connect is explored with its request, so it counts as unanswered.
      reply: isConnect(call) && !spokenTo.has(peerOf(call)) ? undefined : replies.get(call.id),
    })),
  );
}

function stillRunning(run: Pick<Run, 'events'>): number[] {
  const exited = new Set(eventsOf(run, 'exit').map(({ pid }) => pid));
  return eventsOf(run, 'process').flatMap(({ pid }) => (exited.has(pid) ? [] : pid));
}
