// A write that has reported success would be in the kernel's buffer, and outlive the process.
import { isatty, ReadStream } from 'node:tty';
import { patchMethod } from '@mishap/adapter';
import { nextTurn } from '../wire/next-turn.ts';
import { afterExitListeners, isExiting } from './exiting.ts';
import { beforeFatalSignal } from './fatal-signals.ts';

// Taken at import, since a test may fake them.
const { setInterval, clearInterval } = globalThis;

/** Milliseconds. A signal that comes just as its catching ends is lost, so that must happen seldom. */
const SWEEP = 1000;

/** Whoever holds such writes. */
export interface Holder {
  readonly holdsWrites: boolean;
  /** Sends them before it returns. The process does not go on afterwards. */
  hurry(): void;
}

const holders = new Set<Holder>();
let stopAwaitingExit: (() => void) | undefined;
let isOver = false;
let isCatching = false;
let mindsTerminal = false;

function hurryAll(): void {
  for (const holder of holders) holder.hurry();
}

/** Has `holder` hurry when the process exits. */
export function hurryAtExit(holder: Holder): void {
  stopAwaitingExit ??= afterExitListeners(() => {
    isOver = true;
    hurryAll();
  });
  holders.add(holder);
}

export function forgetHolder(holder: Holder): void {
  if (!holders.delete(holder) || holders.size > 0) return;
  stopAwaitingExit?.();
  stopAwaitingExit = undefined;
}

/** Whether the holders have had their turn at the exit, so that a write which still comes must see to itself. */
export const isPastExit = (): boolean => isOver && isExiting();

/**
 * Has the holders hurry at a fatal signal too. A caught signal has to wait for the event loop, so this
 * lasts only while one of them holds writes. Every write comes here, so `writer` is asked last.
 */
export function hurryAtSignal(writer?: Pick<Holder, 'holdsWrites'>): void {
  if (isCatching || writer?.holdsWrites === false) return;
  isCatching = true;
  const stop = beforeFatalSignal(() => {
    hurryAll();
    if (isRaw()) process.stdin.setRawMode(false);
  });
  if (!stop) return;
  mindTerminal();
  const timer = setInterval(async () => {
    // Signals that have come are told just before this.
    await nextTurn();
    if (isRaw() || [...holders].some(({ holdsWrites }) => holdsWrites)) return;
    clearInterval(timer);
    stop();
    isCatching = false;
  }, SWEEP).unref();
}

const isRaw = () => isatty(0) && process.stdin.isRaw;

/** Node ends a terminal's raw mode at a fatal signal, but not once that signal has been caught. So it is done here. */
function mindTerminal(): void {
  if (mindsTerminal || !isatty(0)) return;
  mindsTerminal = true;
  patchMethod(
    ReadStream.prototype,
    'setRawMode',
    (setRawMode) =>
      function (this: ReadStream, mode) {
        if (mode) hurryAtSignal();
        return setRawMode.call(this, mode);
      },
  );
}
