import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXPLORING, joining, type Unreached } from '@mishap/node/command';
import { type CommandSettings, type RunOrders, writeOrders } from './orders.ts';
import type { Run } from './run.ts';
import { runService, type ServiceCommands } from './service.ts';
import { RunStage } from './stage.ts';

/** What is explored: a command, or a service to which that command sends the traffic. */
export interface LaunchTarget {
  words: readonly string[];
  service: ServiceCommands | undefined;
  /** How long a service may take to start. */
  timeout: number | undefined;
}

/** Runs the command, as often as it is asked to, and leaves no process of it behind. */
export class Launcher {
  runs = 0;
  /** What the command line itself keeps Mishap from. */
  missed: Unreached | undefined;
  readonly target: LaunchTarget;
  private readonly settings: CommandSettings;
  private readonly signal: AbortSignal;
  /** Only this user can enter it. */
  private readonly folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  private readonly salt = randomUUID();

  constructor(target: LaunchTarget, settings: CommandSettings, signal: AbortSignal) {
    this.target = target;
    this.settings = settings;
    this.signal = signal;
    process.on('exit', () => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** With `shown`, the command prints to stderr. */
  async run(given: RunOrders, limit: number, shown = false): Promise<Run> {
    const orders = { ...given, isService: Boolean(this.target.service) };
    const stage = new RunStage(
      join(this.folder, `${++this.runs}`),
      this.signal,
      { ms: limit, perStrike: this.target.timeout ? 0 : 200 },
      shown,
    );
    writeOrders(stage.folder, {
      ...this.settings,
      ...orders,
      pid: process.pid,
      cwd: process.cwd(),
      salt: this.salt,
    });
    const ended = this.perform(stage, orders);
    await Promise.allSettled([ended]);
    return { orders, ...(await stage.end()), ...(await ended) };
  }

  private async perform(
    stage: RunStage,
    { isBare }: RunOrders,
  ): Promise<Pick<Run, 'ending' | 'endedIn'>> {
    const { words, service, timeout } = this.target;
    // These would make the command take itself for a part of a test run that started Mishap.
    const { NODE_TEST_CONTEXT: _, MISHAP_TEST: __, ...outer } = process.env;
    // A runner would add a summary to the job's for each run.
    if (outer.GITHUB_STEP_SUMMARY) outer.GITHUB_STEP_SUMMARY = join(stage.folder, 'summary.md');
    const plain = (command: readonly string[] | string) => stage.start(command, outer);
    const probed = (command: readonly string[] | string) => {
      const asWords = typeof command === 'string' ? ['sh', '-c', command] : command;
      const { env, missed } = joining(outer, asWords, EXPLORING + stage.folder);
      this.missed ??= missed;
      return stage.start(command, env);
    };
    if (service) return runService(stage, service, words, { plain, probed }, timeout);
    const started = (isBare ? plain : probed)(words);
    return { ending: await stage.until(() => started.ending) };
  }
}
