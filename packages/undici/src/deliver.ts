import { Readable } from 'node:stream';
import {
  abortable,
  ignore,
  markFault,
  parseUrl,
  peerOf,
  reasonPhrase,
  undiciError,
  undiciFailure,
  untranslatedKind,
} from '@mishap/core/internal';
import { mergeRaw, nextTurn } from '@mishap/node/internal';
import type { Attempt } from './attempt.ts';
import type { Handler } from './protocol.ts';

export interface Timeouts {
  headersTimeout: number;
  bodyTimeout: number;
}

const BEFORE_CONNECTING = ['refused', 'dns', 'connect-timeout', 'tls'];

const toBuffers = (lines: string[]) => lines.map((line) => Buffer.from(line, 'latin1'));

/** Plays the effects' outcome to a handler as a connection would, with undici's two timeouts. */
export async function deliver(
  attempt: Attempt,
  reply: Promise<Response>,
  handler: Handler,
  timeouts: Timeouts,
  legacy: boolean,
): Promise<void> {
  const { controller, signal, upstreams } = attempt;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stage: 'queued' | 'sent' | 'answered' | 'over' = 'queued';
  let response: Response | undefined;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;

  function abort(reason?: Error): void {
    controller.abort(
      reason ??
        undiciError('RequestAbortedError', 'UND_ERR_ABORTED', 'Request aborted', {
          name: 'AbortError',
        }),
    );
  }

  function expect(part: 'Headers' | 'Body'): void {
    clearTimeout(timer);
    const ms = part === 'Body' ? timeouts.bodyTimeout : timeouts.headersTimeout;
    const expire = () =>
      abort(
        undiciError(
          `${part}TimeoutError`,
          `UND_ERR_${part.toUpperCase()}_TIMEOUT`,
          `${part} Timeout Error`,
        ),
      );
    if (ms > 0) timer = setTimeout(expire, Math.min(ms, 2 ** 31 - 1));
  }

  function connect(): void {
    if (stage !== 'queued') return;
    stage = 'sent';
    expect('Headers');
    try {
      handler.onConnect?.(abort);
    } catch (error) {
      abort(error as Error);
    }
  }

  attempt.progress = {
    onSend: connect,
    onBodySent(chunk) {
      // The time that an upload takes does not count against the reply.
      if (stage === 'sent') expect('Headers');
      handler.onBodySent?.(chunk);
    },
    onRequestSent: () => handler.onRequestSent?.(),
    onInterim: (status, raw, reason) =>
      stage === 'sent' && handler.onHeaders?.(status, toBuffers(raw), ignore, reason),
  };
  // A connection that fails at once is never reported as made.
  nextTurn().then(connect);

  try {
    response = await reply;
    connect();
    signal.throwIfAborted();
    stage = 'answered';
    clearTimeout(timer);
    const { status, body } = response;
    const real = upstreams.findLast((upstream) => upstream.response.status === status);
    const raw = toBuffers(mergeRaw(real?.rawHeaders ?? [], response.headers));
    if (real?.socket) {
      upstreams.splice(upstreams.indexOf(real), 1);
      return handler.onUpgrade?.(status, raw, real.socket);
    }

    let wake = ignore;
    handler.onResponseStarted?.();
    const reason = response.statusText || (real ? '' : reasonPhrase(status));
    let paused = false;
    const resume = () => {
      paused = false;
      wake();
    };
    paused = handler.onHeaders?.(status, raw, resume, reason) === false;
    reader = body?.getReader();
    while (reader) {
      if (paused)
        await abortable(
          new Promise<void>((resolve) => {
            wake = resolve;
          }),
          signal,
        );
      signal.throwIfAborted();
      expect('Body');
      const { done, value } = await abortable(reader.read(), signal);
      clearTimeout(timer);
      if (done) break;
      if (value.length === 0) continue;
      paused =
        handler.onData?.(Buffer.from(value.buffer, value.byteOffset, value.length)) === false;
      // Lets the caller take this chunk by itself, and keeps an endless body from starving timers.
      await nextTurn();
    }
    signal.throwIfAborted();
    handler.onComplete?.(toBuffers(real?.trailers ?? []));
  } catch (caught) {
    const kind = untranslatedKind(caught);
    if (kind && !BEFORE_CONNECTING.includes(kind)) connect();
    const error = signal.aborted ? signal.reason : kind ? markFault(failure(kind), kind) : caught;
    const connected = stage !== 'queued';
    stage = 'over';
    // The caller must be holding the reply before its body fails.
    if (response && !signal.aborted) await nextTurn();
    controller.abort(error);
    (reader ?? response?.body)?.cancel(error).catch(ignore);
    if (connected) dropUpload();
    handler.onError?.(error);
    return;
  } finally {
    stage = 'over';
    clearTimeout(timer);
    for (const { socket } of upstreams) socket?.destroy();
  }
  dropUpload();

  function failure(kind: NonNullable<ReturnType<typeof untranslatedKind>>): Error {
    const headers = response?.headers;
    if (
      kind === 'closed' &&
      headers?.get('connection') === 'close' &&
      headers.has('content-length')
    ) {
      const message = 'Response body length does not match content-length header';
      return undiciError(
        'ResponseContentLengthMismatchError',
        'UND_ERR_RES_CONTENT_LENGTH_MISMATCH',
        message,
      );
    }
    return undiciFailure(kind, peerOf(parseUrl(attempt.url) as URL), legacy);
  }

  /** undici uses up a stream that it is given, whether or not the server read it. */
  function dropUpload(): void {
    const { body } = attempt.options;
    if (body instanceof Readable) body.on('error', ignore).destroy();
  }
}
