import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import spawn from 'cross-spawn';
import type { Event } from './events.ts';
import { Log } from './log.ts';
import { Output } from './output.ts';
import { endProcesses, GROUPS } from './processes.ts';
import { Refusal } from './refusal.ts';
import { callsOf, eventsOf, type Run, type RunEnding } from './run.ts';

const POLL = 10;
const MAX_STRIKES = 2500;

/** How long a run may take. */
export interface Limit {
  ms: number;
  /** More for each call that gets a fault, so that a busy machine cannot cut a count of attempts short. */
  perStrike: number;
}

/** A command that has been started. */
export interface Started {
  pid: number | undefined;
  ending?: RunEnding;
}

/** The processes of one run, with their log and their output. */
export class RunStage {
  readonly folder: string;
  readonly events: Event[] = [];
  readonly log: Log;
  private readonly outputs: [Output, Output];
  private readonly started: Started[] = [];
  private readonly signal: AbortSignal;
  private readonly begunAt = Date.now();
  private readonly limit: Limit;
  private strikes = 0;
  private failure: Refusal | undefined;

  /** With `shown`, the commands print to stderr. */
  constructor(folder: string, signal: AbortSignal, limit: Limit, shown: boolean) {
    mkdirSync(folder);
    this.folder = folder;
    this.signal = signal;
    this.limit = limit;
    this.log = new Log(folder);
    const output = (name: string) =>
      new Output(join(folder, name), shown ? process.stderr : undefined);
    this.outputs = [output('stdout'), output('stderr')];
  }

  get age(): number {
    return Date.now() - this.begunAt;
  }

  /** Text is for a shell. */
  start(command: readonly string[] | string, env: NodeJS.ProcessEnv): Started {
    const shell = typeof command === 'string';
    const [program = '', ...args] = shell ? [command] : command;
    const stdio = ['ignore' as const, ...this.outputs.map(({ file }) => file)];
    // In a group of its own, so that all of it can be ended.
    const child = spawn(program, args, { env, shell, stdio, detached: GROUPS });
    const started: Started = { pid: child.pid };
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      this.failure = new Refusal(`cannot run "${program}" (${code})`);
    });
    child.on('exit', (code, signal) => {
      started.ending = signal ?? code ?? 1;
    });
    this.started.push(started);
    return started;
  }

  /** Waits until `look` gives something, or the run is over for another reason. */
  async until<T>(look: () => T | undefined | Promise<T | undefined>): Promise<T | RunEnding> {
    for (;;) {
      await sleep(POLL);
      if (this.failure) throw this.failure;
      if (this.signal.aborted) return 'interrupted';
      const isOver = this.read();
      const seen = await look();
      if (seen !== undefined) return seen;
      if (isOver) return 'over';
      if (this.age > this.limit.ms + this.limit.perStrike * this.strikes) return 'timed-out';
    }
  }

  /** Leaves no process and no file behind. */
  async end(): Promise<Pick<Run, 'events' | 'calls' | 'duration' | 'stdout' | 'stderr'>> {
    const { events, age: duration } = this;
    this.read();
    const exited = new Set(eventsOf(this, 'exit').map(({ pid }) => pid));
    const running = eventsOf(this, 'process').flatMap(({ pid }) => (exited.has(pid) ? [] : pid));
    await endProcesses(
      this.started.flatMap(({ pid }) => pid ?? []),
      running,
    );
    const [stdout = '', stderr = ''] = this.outputs.map((output) => output.end());
    this.log.close();
    rmSync(this.folder, { recursive: true, force: true });
    return { events, calls: callsOf(this), duration, stdout, stderr };
  }

  /** Says whether a probe has called the run over. */
  private read(): boolean {
    for (const output of this.outputs) output.read();
    let isOver = false;
    for (const event of this.log.news()) {
      this.events.push(event);
      if (event.type === 'struck') this.strikes = Math.min(this.strikes + 1, MAX_STRIKES);
      isOver ||= event.type === 'over';
    }
    return isOver;
  }
}
