import type { Controller } from './protocol.ts';

type Callback = (...args: unknown[]) => unknown;

const WITH_CONTROLLER = ['onResponseStart', 'onRequestUpgrade', 'onResponseData', 'onResponseEnd'];
const MEMBERS = ['aborted', 'paused', 'reason', 'rawHeaders', 'rawTrailers', 'pause', 'resume'];

/** What a handler got when it was told that its held request had started. */
export interface EarlyStart {
  /** It aborts this. */
  signal: AbortSignal;
  /** In the protocol of undici 7 and 8. */
  controller: Controller | undefined;
  /** Takes what it throws on hearing of that abort, if undici has yet to start the request. */
  onThrow(error: unknown): void;
}

/**
 * A handler can abort only a request that has started, so that of a held one is told so early. This is
 * the handler for the request once it is let go: it hides the second start, and passes an abort on.
 */
export function rejoined(
  observer: object,
  early: EarlyStart | undefined,
  onOver: (error?: unknown) => void,
): object {
  const handler = observer as Record<string, Callback>;
  const joined: Record<string, Callback> = Object.create(handler);
  const isModern = 'onRequestStart' in handler;
  const own = early?.controller;
  let abort: Callback | undefined;
  let isOver = false;

  function end(error?: unknown): boolean {
    if (isOver) return false;
    isOver = true;
    onOver(error);
    return true;
  }
  function fail(controller: unknown, error: unknown): unknown {
    if (!end(error)) return;
    return isModern
      ? handler.onResponseError?.(own ?? controller, error)
      : handler.onError?.(error);
  }

  if (own)
    for (const name of WITH_CONTROLLER)
      joined[name] = (_, ...rest) => handler[name]?.(own, ...rest);
  for (const name of isModern
    ? ['onResponseEnd', 'onRequestUpgrade']
    : ['onComplete', 'onUpgrade']) {
    const pass = joined[name] as Callback;
    joined[name] = (...args) => {
      // undici tells a handler of what it throws here.
      const result = pass.apply(handler, args);
      end();
      return result;
    };
  }
  if (isModern) joined.onResponseError = fail;
  else joined.onError = (error) => fail(undefined, error);
  if (!early) return joined;

  const { signal } = early;
  const start = isModern ? 'onRequestStart' : 'onConnect';
  joined[start] = (given, context) => {
    const isFirst = !abort;
    abort = own ? (reason) => (given as Controller).abort(reason as Error) : (given as Callback);
    if (signal.aborted) return abort(signal.reason);
    if (own) pointAt(own, given as Controller);
    return isFirst && !context ? undefined : handler[start]?.(own ?? given, context);
  };
  signal.addEventListener('abort', () => {
    try {
      if (abort) abort(signal.reason);
      else fail(own, signal.reason);
    } catch (thrown) {
      early.onThrow(thrown);
    }
  });
  return joined;
}

/** Makes the controller that the handler has a view of the real one. */
function pointAt(own: Controller, real: Controller): void {
  if (own.paused) real.pause();
  own.abort = (reason) => real.abort(reason);
  for (const key of MEMBERS)
    Object.defineProperty(own, key, {
      configurable: true,
      get() {
        const value = Reflect.get(real, key);
        return typeof value === 'function' ? value.bind(real) : value;
      },
      set: (value) => Reflect.set(real, key, value),
    });
}
