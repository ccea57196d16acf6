import type { Duplex } from 'node:stream';
import { groupRaw } from '@mishap/node/internal';

type Raw = (Buffer | string)[];
type Parsed = Record<string, string | string[] | undefined>;

/** undici 6's handler. Returning `false` pauses the reply until `resume`. */
export interface Handler {
  onConnect?(abort: (reason?: Error) => void, context?: unknown): void;
  onBodySent?(chunk: unknown): void;
  onRequestSent?(): void;
  onResponseStarted?(): void;
  onHeaders?(status: number, headers: Raw, resume: () => void, reason: string): unknown;
  onUpgrade?(status: number, headers: Raw, socket: Duplex): void;
  onData?(chunk: Buffer): unknown;
  onComplete?(trailers: Raw): void;
  onError?(error: unknown): void;
}

export type FullHandler = Required<Omit<Handler, 'onResponseStarted'>>;

export interface Controller {
  paused: boolean;
  aborted: boolean;
  reason: unknown;
  rawHeaders?: unknown;
  rawTrailers?: unknown;
  abort(reason?: Error): void;
  pause(): void;
  resume(): void;
}

/** The handler of undici 7 and 8. */
export interface ModernHandler
  extends Pick<Handler, 'onBodySent' | 'onRequestSent' | 'onResponseStarted'> {
  onRequestStart?(controller: Controller, context?: unknown): void;
  onResponseStart?(controller: Controller, status: number, headers: Parsed, reason: string): void;
  onRequestUpgrade?(controller: Controller, status: number, headers: Parsed, socket: Duplex): void;
  onResponseData?(controller: Controller, chunk: Buffer): void;
  onResponseEnd?(controller: Controller, trailers: Parsed): void;
  onResponseError?(controller: Controller | undefined, error: unknown): void;
}

export const isModern = (handler: object): handler is ModernHandler =>
  'onRequestStart' in handler || !('onConnect' in handler || 'onError' in handler);

/** A plain object is no list, whatever has been added to `Object.prototype`. */
export const isIterable = (value: unknown): value is Iterable<unknown> =>
  Symbol.iterator in Object(value) &&
  (Object.getPrototypeOf(value) !== Object.prototype ||
    Object.hasOwn(value as object, Symbol.iterator));

/** Header lines as text, from any of the forms that undici takes or gives. */
export function rawLines(headers: unknown): string[] {
  const flat = Array.isArray(headers) && !Array.isArray(headers[0]);
  const pairs: unknown[][] = flat
    ? headers.flatMap((name, place) => (place % 2 ? [] : [[name, headers[place + 1]]]))
    : isIterable(headers)
      ? [...(headers as unknown[][])]
      : Object.entries(headers ?? {});
  const text = (value: unknown) =>
    Buffer.isBuffer(value) ? value.toString('latin1') : `${value ?? ''}`;
  return pairs.flatMap(([name, values]) =>
    values === undefined ? [] : [values].flat().flatMap((value) => [text(name), text(value)]),
  );
}

const parse = (raw: Raw) => (raw.length > 0 ? groupRaw(rawLines(raw), true) : {});

/** How a controller has shown a real reply's raw headers. Over HTTP/2, undici 8 gives an object. */
export interface HeaderForm {
  isObject: boolean;
}

/** Lets the adapter drive a modern handler through the older, simpler protocol. */
export function asLegacy(
  handler: ModernHandler,
  form: HeaderForm,
): Handler & { readonly controller: Controller } {
  const rawForm = (lines: Raw) => (form.isObject ? parse(lines) : lines);
  let controller!: Controller;
  let resume: (() => void) | undefined;
  return {
    get controller() {
      return controller;
    },
    onConnect(abort) {
      controller = {
        paused: false,
        aborted: false,
        reason: null,
        abort(reason) {
          if (controller.aborted) return;
          Object.assign(controller, { aborted: true, reason });
          abort(reason);
        },
        pause: () => Object.assign(controller, { paused: true }),
        resume() {
          controller.paused = false;
          resume?.();
        },
      };
      handler.onRequestStart?.(controller);
    },
    onBodySent: (chunk) => handler.onBodySent?.(chunk),
    onRequestSent: () => handler.onRequestSent?.(),
    onResponseStarted: () => handler.onResponseStarted?.(),
    onHeaders(status, headers, onResume, reason) {
      resume = onResume;
      controller.rawHeaders = rawForm(headers);
      handler.onResponseStart?.(controller, status, parse(headers), reason);
      return !controller.paused;
    },
    onUpgrade(status, headers, socket) {
      controller.rawHeaders = rawForm(headers);
      handler.onRequestUpgrade?.(controller, status, parse(headers), socket);
    },
    onData(chunk) {
      handler.onResponseData?.(controller, chunk);
      return !controller.paused;
    },
    onComplete(trailers) {
      controller.rawTrailers = rawForm(trailers);
      handler.onResponseEnd?.(controller, parse(trailers));
    },
    onError: (error) => handler.onResponseError?.(controller, error),
  };
}

/** The reverse, for the adapter's own handler of a real request. */
export function asModern(handler: FullHandler, form: HeaderForm): ModernHandler {
  function raw(given: unknown, parsed: Parsed): string[] {
    if (Array.isArray(given)) return rawLines(given);
    // A mock may give nothing.
    form.isObject ||= Boolean(given);
    return rawLines(parsed);
  }
  return {
    onRequestStart: (controller) => handler.onConnect((reason) => controller.abort(reason)),
    onBodySent: handler.onBodySent,
    onRequestSent: handler.onRequestSent,
    onResponseStart(controller, status, headers, reason) {
      const lines = raw(controller.rawHeaders, headers);
      if (!handler.onHeaders(status, lines, () => controller.resume(), reason)) controller.pause();
    },
    onRequestUpgrade: (controller, status, headers, socket) =>
      handler.onUpgrade(status, raw(controller.rawHeaders, headers), socket),
    onResponseData: (controller, chunk) => handler.onData(chunk) || controller.pause(),
    onResponseEnd: (controller, trailers) =>
      handler.onComplete(raw(controller.rawTrailers, trailers)),
    onResponseError: (_, error) => handler.onError(error),
  };
}
