// A signal may be sent to `mishap run` alone, as by Docker, or to every process, as by systemd and a
// terminal. Only the app knows which it was, so it tells, and gets the signal once either way.
import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { patchMethod } from '@mishap/adapter';

export const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'];

/** What a process tells of the signals that it has listeners for, and of one that has reached those. */
export interface SignalNews {
  pid: number;
  handles: NodeJS.Signals[];
  heard?: NodeJS.Signals | undefined;
}

/** In the app. It adds no listener, since the app would then live through a signal that should end it. */
export function tellOfSignals(tell: (news: SignalNews) => void): void {
  const handles = new Set<NodeJS.Signals>();
  const say = (heard?: NodeJS.Signals) => tell({ pid: process.pid, handles: [...handles], heard });
  const emitter = process as NodeJS.EventEmitter;
  patchMethod(
    emitter,
    'emit',
    (emit) =>
      function (this: unknown, ...args) {
        const [event, name, number] = args;
        if (SIGNALS.includes(name)) {
          // Node gives a real signal's number, which the app's own `emit` does not.
          if (event === name && number !== undefined) say(name);
          if (event === 'newListener' && !handles.has(name) && handles.add(name)) say();
          if (
            event === 'removeListener' &&
            process.listenerCount(name) === 0 &&
            handles.delete(name)
          )
            say();
        }
        return Reflect.apply(emit, this, args);
      },
  );
  // Node binds `emit` at a signal's first listener, which an earlier preload may have added.
  for (const signal of SIGNALS) {
    const listeners = emitter.rawListeners(signal) as (() => void)[];
    if (listeners.length > 0) emitter.removeAllListeners(signal);
    for (const listener of listeners) emitter.on(signal, listener);
  }
  say();
}

/** Whoever signals every process gets from one to the next within so many milliseconds. */
const SPREAD = 250;

/** In `mishap run`. It passes a signal on to the command, unless that has got it too. */
export class SignalRelay {
  child: ChildProcess | undefined;
  /** The command's own process, if it is Node and has joined the run. */
  private app: { handles: NodeJS.Signals[]; caughtUp(): Promise<void> } | undefined;
  /** When it last heard each signal from somebody else, and those that it is about to hear from here. */
  private readonly heard = new Map<NodeJS.Signals, number>();
  private readonly passed = new Set<NodeJS.Signals>();

  /** `caughtUp` resolves once the process has told of every signal that has reached it, or has ended. */
  note({ pid, handles, heard }: SignalNews, caughtUp: () => Promise<void>): void {
    if (pid !== this.child?.pid) return;
    this.app = { handles, caughtUp };
    if (heard && !this.passed.delete(heard)) this.heard.set(heard, performance.now());
  }

  readonly pass = async (signal: NodeJS.Signals): Promise<void> => {
    const { app } = this;
    // Another program cannot tell. A terminal sends it Ctrl-C, and a second one often means "force".
    if (!app && signal === 'SIGINT' && process.stdin.isTTY) return;
    const since = performance.now() - 4 * SPREAD;
    const hasHeard = () =>
      (this.heard.get(signal) ?? -Infinity) >= since && this.heard.delete(signal);
    if (hasHeard()) return;
    // Without a listener, the first signal ends it.
    if (app?.handles.includes(signal)) {
      await sleep(SPREAD, undefined, { ref: false });
      await app.caughtUp();
      if (hasHeard()) return;
      this.passed.add(signal);
    }
    this.child?.kill(signal);
  };
}
