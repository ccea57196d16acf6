import type { Passed } from '@mishap/core/internal';
import { fromRaw } from '@mishap/node/internal';
import { rawLines } from './protocol.ts';

type Callbacks = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** Passes each callback on. This is on the path of every matched request, so it is no Proxy. */
class Observer {
  protected readonly handler: Callbacks;
  protected readonly verdict: Passed;

  constructor(handler: object, verdict: Passed) {
    this.handler = handler as Callbacks;
    this.verdict = verdict;
  }

  onBodySent(chunk: unknown, total: unknown) {
    return this.handler.onBodySent?.(chunk, total);
  }
  onRequestSent() {
    return this.handler.onRequestSent?.();
  }
  onResponseStarted() {
    return this.handler.onResponseStarted?.();
  }

  protected answered(status: number, headers: unknown): void {
    const retryAfter = status < 300 ? undefined : fromRaw(rawLines(headers)).get('retry-after');
    if (status >= 200 || status === 101) this.verdict.answered(status, retryAfter, headers);
  }
}

class LegacyObserver extends Observer {
  onConnect(abort: unknown, context: unknown) {
    return this.handler.onConnect?.(abort, context);
  }
  onHeaders(status: number, headers: unknown, resume: unknown, reason: unknown) {
    this.answered(status, headers);
    return this.handler.onHeaders?.(status, headers, resume, reason);
  }
  onUpgrade(status: number, headers: unknown, socket: unknown) {
    this.answered(status, headers);
    return this.handler.onUpgrade?.(status, headers, socket);
  }
  onData(chunk: unknown) {
    return this.handler.onData?.(chunk);
  }
  onComplete(trailers: unknown) {
    return this.handler.onComplete?.(trailers);
  }
  onError(error: unknown) {
    this.verdict.failed(error);
    return this.handler.onError?.(error);
  }
}

class ModernObserver extends Observer {
  onRequestStart(controller: unknown, context: unknown) {
    return this.handler.onRequestStart?.(controller, context);
  }
  onResponseStart(controller: unknown, status: number, headers: unknown, reason: unknown) {
    this.answered(status, headers);
    return this.handler.onResponseStart?.(controller, status, headers, reason);
  }
  onRequestUpgrade(controller: unknown, status: number, headers: unknown, socket: unknown) {
    this.answered(status, headers);
    return this.handler.onRequestUpgrade?.(controller, status, headers, socket);
  }
  onResponseData(controller: unknown, chunk: unknown) {
    return this.handler.onResponseData?.(controller, chunk);
  }
  onResponseEnd(controller: unknown, trailers: unknown) {
    return this.handler.onResponseEnd?.(controller, trailers);
  }
  onResponseError(controller: unknown, error: unknown) {
    this.verdict.failed(error);
    return this.handler.onResponseError?.(controller, error);
  }
}

/** The same handler, in the same protocol, with its outcome reported to the journal. */
export function observed(handler: object, verdict: Passed, modern: boolean): object {
  return new (modern ? ModernObserver : LegacyObserver)(handler, verdict);
}
