// A listener of Mishap's would be counted by the app, and by libraries that end the process only if they
// are the last to listen. So Node is told to catch the signals, and no listener is added.
import { constants } from 'node:os';
import { hide, patchMethod } from '@mishap/adapter';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const;

const own = process as unknown as NodeJS.EventEmitter & {
  _kill(pid: number, signal: number): number;
};

/** Node's own listeners, which begin and end the catching of a signal. A worker thread has none. */
const nodes = (event: string, name: string) =>
  own.listeners(event).find((listener) => listener.name === name);

const isFatal = (signal: number) =>
  signal === constants.signals.SIGKILL ||
  SIGNALS.some((name) => constants.signals[name] === signal && own.listenerCount(name) === 0);

/** A negative id names a group, which is there only if this process leads one. */
const reachesSelf = (pid: number) =>
  pid === 0 || pid === process.pid || (pid === -process.pid && own._kill(pid, 0) === 0);

/** Calls `listener` just before a signal ends the process, until the result is called. */
export function beforeFatalSignal(listener: () => void): (() => void) | undefined {
  const start = nodes('newListener', 'startListeningIfSignal');
  const stop = nodes('removeListener', 'stopListeningIfSignal');
  // The first process of a container lives through a signal that it does not catch.
  if (!start || !stop || process.pid === 1 || process.platform === 'win32') return undefined;

  function catchSignal(name: unknown): void {
    if (!SIGNALS.includes(name as never)) return;
    const emit = Object.getOwnPropertyDescriptor(own, 'emit');
    // Node binds it as it begins to catch.
    hide(own, 'emit', onSignal);
    start?.(name);
    if (emit) Object.defineProperty(own, 'emit', emit);
    else Reflect.deleteProperty(own, 'emit');
  }

  const unpatch = patchMethod(own, '_kill', (kill) => (pid, signal) => {
    if (reachesSelf(pid) && isFatal(signal)) {
      listener();
      end();
    }
    return kill.call(own, pid, signal);
  });

  const unpatchAbort = patchMethod(process, 'abort', (abort) => () => {
    listener();
    return abort();
  });

  function end(): void {
    unpatch();
    unpatchAbort();
    own.off('removeListener', catchSignal);
    for (const name of SIGNALS) stop?.(name);
  }

  // Node stops catching when the app's last listener goes.
  own.on('removeListener', catchSignal);
  for (const name of SIGNALS) catchSignal(name);
  return end;
}

function onSignal(name: (typeof SIGNALS)[number], ...rest: unknown[]): void {
  if (own.listenerCount(name) > 0) own.emit(name, ...rest);
  else own._kill(process.pid, constants.signals[name]);
}
