export function ignore(): void {}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

const waitsOn = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

/** One listener serves all the waits on a signal, because Node 20 warns of the eleventh. */
function endWaits(this: AbortSignal): void {
  for (const abort of waitsOn.get(this) ?? []) abort();
}

/** Settles as `work` does, or rejects as soon as `signal` aborts. Leaves no listener behind. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = () => reject(abortReason(signal));
    const waits = waitsOn.get(signal) ?? new Set();
    if (signal.aborted) abort();
    else if (waits.add(abort).size === 1) {
      waitsOn.set(signal, waits);
      signal.addEventListener('abort', endWaits, { once: true });
    }
    const settle =
      <V>(how: (value: V) => void) =>
      (value: V) => {
        if (waits.delete(abort) && waits.size === 0) signal.removeEventListener('abort', endWaits);
        how(value);
      };
    work.then(settle(resolve), settle(reject));
  });
}

/** Older polyfills abort without a reason. */
export function abortReason(signal: AbortSignal): unknown {
  return signal.reason ?? new DOMException('This operation was aborted', 'AbortError');
}
