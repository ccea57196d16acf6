// The app's `exit` listeners may write too, and TLS takes only one write from a process that is ending.
// So Mishap's turn has to come after theirs, in each of the ways by which Node gets from them to the end.
import { patchMethod } from '@mishap/adapter';

const own = process as unknown as NodeJS.EventEmitter & {
  _exiting: boolean;
  reallyExit(code: number): void;
};

/** Whether the `exit` event has begun. */
export const isExiting = (): boolean => own._exiting;

/** Calls `listener` when the process has no more of the app's code to run, until the result is called. */
export function afterExitListeners(listener: () => void): () => void {
  function onExit(): void {
    // `process.exit()` ends in this, also if a listener calls it. signal-exit puts back the one that it first saw.
    const set = (exit: (code: number) => void) => {
      function last(code: number): void {
        listener();
        exit.call(own, code);
      }
      Object.defineProperty(own, 'reallyExit', { get: () => last, set });
    };
    set(own.reallyExit);
    // A process that has run out of work still runs these.
    Promise.resolve().then(listener);
  }

  function onUncaught(): void {
    if (isExiting()) return void listener();
    const unpatch = patchMethod(own, 'emit', (emit) => (name, ...rest) => {
      // A listener that throws here ends the process with no `exit` event.
      let isLast = name === 'exit' || name === 'uncaughtException';
      try {
        const isHeard = emit.call(own, name, ...rest);
        isLast = name === 'exit';
        return isHeard;
      } finally {
        if (isLast) listener();
      }
    });
    Promise.resolve().then(unpatch);
  }

  own.prependListener('exit', onExit).on('uncaughtExceptionMonitor', onUncaught);
  return () => void own.off('exit', onExit).off('uncaughtExceptionMonitor', onUncaught);
}
