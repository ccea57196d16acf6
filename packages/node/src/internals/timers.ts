/** What Node keeps in each timer, its own among them. Times are on libuv's clock. */
interface Timeout extends NodeJS.Timeout {
  _idleStart: number | null;
  _idleTimeout: number;
  _repeat: number | null;
  _destroyed: boolean;
  _timerArgs?: unknown[];
  _onTimeout(...args: unknown[]): void;
}

/** A timer that is set, as it stands. */
export interface Timer {
  /** The same object for as long as the timer lives. */
  readonly handle: object;
  /** Milliseconds until it fires. */
  readonly left: number;
  /** What it was set for. */
  readonly duration: number;
  readonly repeats: boolean;
  readonly keepsAlive: boolean;
}

export interface Timers {
  /** The soonest first. */
  list(): Timer[];
  /** Makes a timer fire in `ms`. One that repeats or is refreshed then goes on as it was set. */
  move(timer: Timer, ms: number): void;
  /** Runs an interval once more, out of turn. Says whether it is still set. */
  tick(timer: Timer): boolean;
  stop(): void;
}

// Taken at import, since a test may fake them.
const { setTimeout, clearTimeout } = globalThis;

/** libuv's times are whole, so this tells a start that `move` wrote from one that Node did. */
const MOVED = 0.25;

/** Node 20.16 and later. Bun and Deno have timers of their own. */
export function canSeeTimers(): boolean {
  if ('Bun' in globalThis || 'Deno' in globalThis || !globalThis.process?.getBuiltinModule)
    return false;
  const sample = setTimeout(() => {});
  const found = typeof Object(sample)._idleStart === 'number' && '_repeat' in Object(sample);
  clearTimeout(sample);
  return found;
}

/**
 * Sees every timer that is set from now on. Replacing `setTimeout` would miss those of sockets,
 * `AbortSignal.timeout` and node:timers/promises.
 */
export function watchTimers(onFire: (handle: object) => void): Timers {
  const live = new Set<Timeout>();
  const movedDue = new WeakMap<Timeout, number>();
  const reference = setTimeout(() => {}, 2 ** 31 - 1).unref() as Timeout;
  const now = () => reference.refresh()._idleStart as number;
  let pruneAt = 1000;

  function prune(): void {
    for (const timer of live) if (timer._destroyed) live.delete(timer);
    pruneAt = 1000 + 2 * live.size;
  }

  const hooks = process.getBuiltinModule('node:async_hooks');
  const hook = hooks.createHook({
    before() {
      const resource = hooks.executionAsyncResource() as Timeout;
      if (live.has(resource)) onFire(resource);
    },
    init(_id, type, _trigger, resource) {
      if (type !== 'Timeout') return;
      if (live.size >= pruneAt) prune();
      live.add(resource as Timeout);
    },
  });
  hook.enable();

  return {
    list() {
      prune();
      const at = now();
      return [...live]
        .map((timer) => {
          const start = timer._idleStart ?? at;
          const due = Number.isInteger(start) ? start + timer._idleTimeout : movedDue.get(timer);
          return {
            handle: timer,
            left: Math.max(0, (due ?? at) - at),
            duration: timer._idleTimeout,
            repeats: Boolean(timer._repeat),
            keepsAlive: timer.hasRef(),
          };
        })
        .sort((a, b) => a.left - b.left);
    },
    move({ handle }, ms) {
      const timer = handle as Timeout;
      const duration = timer._idleTimeout;
      const wait = Math.max(1, Math.floor(ms));
      // Node files a timer under the duration that it has when it is refreshed.
      timer._idleTimeout = wait;
      const start = timer.refresh()._idleStart as number;
      timer._idleTimeout = duration;
      timer._idleStart = start - MOVED;
      movedDue.set(timer, start + wait);
    },
    tick({ handle }) {
      const timer = handle as Timeout;
      if (!timer._destroyed) timer._onTimeout(...(timer._timerArgs ?? []));
      return !timer._destroyed;
    },
    stop() {
      hook.disable();
      clearTimeout(reference);
    },
  };
}
