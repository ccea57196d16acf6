import type { Duplex } from 'node:stream';
import type { Bytes, Passed } from '@mishap/core/internal';
import { allowsBody, buildResponse, ignore } from '@mishap/core/internal';
import { fromRaw, reading, soon, streamOf } from '@mishap/node/internal';
import { type FullHandler, rawLines } from './protocol.ts';
import { RealBody } from './real-body.ts';

/** A real reply, with what a `Response` cannot hold. */
export interface CollectedReply {
  response: Response;
  rawHeaders: string[];
  trailers: string[];
  socket?: Duplex | undefined;
  body: RealBody;
}

/** Hears how a real request is getting on. */
export interface ReplyProgress {
  onSend(): void;
  /** It has its connection. */
  onStart(): void;
  /** Lets the caller's own request go, if it still can. */
  letGo(verdict: Passed): boolean;
  /** The real request has its reply, or has failed. */
  onOutcome(error?: unknown): void;
  onBodySent(chunk: unknown): void;
  onRequestSent(): void;
  onInterim(status: number, raw: string[], reason: string): void;
}

/** How much of a body is taken in unread, while another request of the same call may be waiting for its connection. */
const UNPAUSED = 2 ** 24;

const inTheWay = () =>
  new Error(
    'next() waits for the connection that an earlier reply of over 16 MiB has. Read or cancel that reply first',
  );

/** What comes after an upgrade is its body. The socket is left as it is unless an effect reads that. */
function bytesOf(socket: Duplex): Bytes {
  let input: ReturnType<typeof reading> | undefined;
  return streamOf(() => {
    input ??= reading(socket);
    return input.read();
  });
}

/**
 * Calls `dispatch` with a handler that makes a `Response` of the reply. What `dispatch` returns is
 * called when the request is over.
 */
export function collect(
  dispatch: (handler: FullHandler) => (() => void) | undefined,
  call: {
    method: string;
    overHttp2: boolean;
    legacy: boolean;
    signal: AbortSignal;
    progress: ReplyProgress;
    unanswered: Set<() => void>;
  },
): Promise<CollectedReply> {
  const { method, signal, progress, unanswered } = call;
  return new Promise((resolve, reject) => {
    let abort: (reason?: Error) => void = ignore;
    let real: CollectedReply | undefined;
    const body = new RealBody();
    const onAbort = () => drop(signal.reason);

    function drop(reason?: Error): void {
      body.letCome();
      if (!call.overHttp2 || !call.legacy) return void abort(reason);
      // A stream that has been resumed gives what it has a tick later, and after an abort undici 6 crashes on that.
      body.stop();
      soon(() => abort(reason));
    }

    // It is still sent, once there is a connection.
    function stopWaiting(): void {
      if (abort !== ignore) return;
      unanswered.delete(stopWaiting);
      body.discard();
      reject(inTheWay());
    }

    function answer(status: number, raw: unknown, statusText: string, socket?: Duplex): void {
      const rawHeaders = rawLines(raw);
      const hasBody = method !== 'HEAD' && allowsBody(status);
      const stream = socket ? bytesOf(socket) : hasBody ? body.toWeb(drop) : null;
      const headers = fromRaw(rawHeaders);
      unanswered.delete(stopWaiting);
      real = {
        response: buildResponse(stream, { status, statusText }, headers),
        rawHeaders,
        trailers: [],
        socket,
        body,
      };
      progress.onOutcome();
      resolve(real);
    }

    function finish(): void {
      unanswered.delete(stopWaiting);
      signal.removeEventListener('abort', onAbort);
      abort = ignore;
      // It may be over before `dispatch` has returned.
      if (!over) Promise.resolve().then(() => onOver?.());
      over = true;
    }

    let over = false;
    let onOver: (() => void) | undefined;
    unanswered.add(stopWaiting);
    onOver = dispatch({
      onBodySent: (chunk) => progress.onBodySent(chunk),
      onRequestSent: () => progress.onRequestSent(),
      onConnect(abortRequest) {
        abort = abortRequest;
        progress.onStart();
        if (signal.aborted) onAbort();
        else signal.addEventListener('abort', onAbort);
      },
      onHeaders(status, raw, onResume, reason) {
        if (status < 200) {
          progress.onInterim(status, rawLines(raw), reason);
          return true;
        }
        body.hold(onResume);
        answer(status, raw, reason);
        return false;
      },
      onUpgrade(status, raw, socket) {
        finish();
        answer(status, raw, '', socket);
      },
      onData(chunk) {
        if (body.onData(chunk)) return true;
        if (body.isHandedOver) return false;
        if (body.unread < UNPAUSED) return unanswered.size > 0;
        for (const stop of unanswered) stop();
        return false;
      },
      onComplete(trailers) {
        finish();
        if (real) real.trailers = rawLines(trailers);
        body.onComplete();
      },
      onError(error) {
        finish();
        if (!real) progress.onOutcome(error);
        reject(error);
        body.onError(error);
      },
    });
  });
}
