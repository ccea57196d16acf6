// Node makes an entry for `perf_hooks` as it destroys the handle of an HTTP/2 stream or session, and hands it
// to the observers a turn later. An entry does not say whose it is, but it does say when that was.
import { PerformanceObserver, performance } from 'node:perf_hooks';
import { patchMethod } from '@mishap/adapter';
import { nextTurn } from '../wire/next-turn.ts';
import { privateField, privateKey } from './socket.ts';

type Observer = Record<symbol, (entry: PerformanceEntry) => void>;

// Taken at import, since a test may fake it.
const now = performance.now.bind(performance);

/** When Mishap's own handles were being destroyed. */
const spans = new Set<{ from: number; to: number }>();
let unpatch: (() => void) | undefined;

/** Keeps an HTTP/2 stream or session of Mishap's own from every `PerformanceObserver`. */
export function unmeasured(owner: object): void {
  const handle = privateField(owner, 'kHandle') as
    | { destroy(...args: unknown[]): void }
    | undefined;
  if (!handle) return;
  patchMethod(handle, 'destroy', (destroy) => (...args) => {
    const from = now();
    destroy.apply(handle, args);
    hideEntriesOf({ from, to: now() });
  });
}

async function hideEntriesOf(span: { from: number; to: number }): Promise<void> {
  spans.add(span);
  unpatch ??= filterObservers();
  await nextTurn();
  spans.delete(span);
  if (spans.size > 0) return;
  unpatch?.();
  unpatch = undefined;
}

function filterObservers(): (() => void) | undefined {
  const observers = PerformanceObserver.prototype as unknown as Observer;
  const key = privateKey(observers, 'kMaybeBuffer');
  if (!key) return undefined;
  return patchMethod(
    observers,
    key,
    (take) =>
      function (this: Observer, entry) {
        if (!isOwn(entry)) take.call(this, entry);
      },
  );
}

function isOwn({ entryType, startTime, duration }: PerformanceEntry): boolean {
  const end = startTime + duration;
  return entryType === 'http2' && [...spans].some(({ from, to }) => from <= end && end <= to);
}
