import { type Duplex, Readable } from 'node:stream';
import type { Bytes, Passed } from '@mishap/core/internal';
import { allowsBody, buildResponse, ignore } from '@mishap/core/internal';
import { fromRaw, reading, streamOf, toWeb } from '@mishap/node/internal';
import { type FullHandler, rawLines } from './protocol.ts';

/** A real reply, with what a `Response` cannot hold. */
export interface CollectedReply {
  response: Response;
  rawHeaders: string[];
  trailers: string[];
  socket?: Duplex | undefined;
  /** Lets more of the body come, though nobody reads it. */
  resume(): void;
  /** Set once the body has all come. It takes what nobody has read of it. */
  takeRest?: () => Buffer;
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

/** How much of a body is taken in unread, where a pause could do harm. */
const UNPAUSED = 2 ** 24;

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
  call: { method: string; signal: AbortSignal; progress: ReplyProgress; unanswered: number },
): Promise<CollectedReply> {
  const { method, signal, progress } = call;
  return new Promise((resolve, reject) => {
    let abort: (reason?: Error) => void = ignore;
    let resume = ignore;
    let real: CollectedReply | undefined;
    const body = new Readable({ read: () => resume() }).on('error', ignore);
    let left = Number.NaN;
    let endsUnannounced = false;
    const onAbort = () => abort(signal.reason);

    function answer(status: number, raw: unknown, statusText: string, socket?: Duplex): void {
      const rawHeaders = rawLines(raw);
      const hasBody = method !== 'HEAD' && allowsBody(status);
      const stream = socket ? bytesOf(socket) : hasBody ? toWeb(body, () => abort()) : null;
      const headers = fromRaw(rawHeaders);
      left = Number(headers.get('content-length') ?? Number.NaN);
      // HTTP/2 has no reason phrase.
      endsUnannounced =
        Boolean(statusText) && Number.isNaN(left) && !headers.has('transfer-encoding');
      real = {
        response: buildResponse(stream, { status, statusText }, headers),
        rawHeaders,
        trailers: [],
        socket,
        resume: () => over || resume(),
      };
      progress.onOutcome();
      resolve(real);
    }

    function finish(): void {
      signal.removeEventListener('abort', onAbort);
      abort = ignore;
      // It may be over before `dispatch` has returned.
      if (!over) Promise.resolve().then(() => onOver?.());
      over = true;
    }

    let over = false;
    let onOver: (() => void) | undefined;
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
        resume = onResume;
        if (status < 200) progress.onInterim(status, rawLines(raw), reason);
        else answer(status, raw, reason);
        return true;
      },
      onUpgrade(status, raw, socket) {
        finish();
        answer(status, raw, '', socket);
      },
      onData(chunk) {
        left -= chunk.length;
        // Some versions of undici fail an assertion if the server closes while they are paused at a body's end.
        if (body.push(chunk) || left === 0) return true;
        // And another request of the same call may be waiting for this connection.
        return (endsUnannounced || call.unanswered > 0) && body.readableLength < UNPAUSED;
      },
      onComplete(trailers) {
        finish();
        if (real) {
          real.trailers = rawLines(trailers);
          // From Node 26, a read with no size gives only one chunk.
          real.takeRest = () => body.read(body.readableLength || undefined) ?? Buffer.alloc(0);
        }
        body.push(null);
      },
      onError(error) {
        finish();
        if (!real) progress.onOutcome(error);
        reject(error);
        body.destroy(error as Error);
      },
    });
  });
}
