import { EventEmitter } from 'node:events';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { buildResponse } from '@mishap/core/internal';
import { fromRaw, toWeb } from '@mishap/node/internal';

export interface Capture {
  reply: Promise<Response>;
  /** Readies the response for the final reply, which may or may not stem from the app's. */
  prepare(final: Response): void;
}

type Callback = () => void;

/** Turns what an app writes to a response into a `Response`, with none of it sent. */
export function captureReply(res: ServerResponse): Capture {
  const { on } = res;
  let appStatus: number | undefined;
  const before = res.getHeaders();
  let discarded = false;
  let full = false;
  const state = { begun: false, ended: false };
  const drain = () => {
    if (!full) return;
    full = false;
    // The argument tells the wire that this is not the socket's.
    res.emit('drain', true);
  };
  const body = new Readable({ read: drain });
  let resolve!: (reply: Response) => void;
  const reply = new Promise<Response>((settle) => {
    resolve = settle;
  });

  function begin(status: number, ...rest: unknown[]): ServerResponse {
    if (state.begun) return res;
    state.begun = true;
    const given = rest.find((argument) => typeof argument === 'object') as
      | OutgoingHttpHeaders
      | string[]
      | undefined;
    const added = fromRaw(Array.isArray(given) ? given.flat().map(String) : rawOf(given));
    const kept = [...fromRaw(rawOf(res.getHeaders()))].filter(([name]) => !added.has(name));
    const statusText = typeof rest[0] === 'string' ? rest[0] : (res.statusMessage ?? '');
    appStatus = status;
    const stream = toWeb(body, () => {
      discarded = true;
      drain();
    });
    resolve(buildResponse(stream, { status, statusText }, [...kept, ...added]));
    return res;
  }

  function take(chunk: unknown, ...rest: unknown[]): boolean {
    // By way of the response, so that later middleware's hooks on it run.
    if (!state.begun) res.writeHead(res.statusCode);
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined;
    if (chunk && typeof chunk !== 'function' && !discarded && !state.ended)
      // A copy, since the app may use its buffer again once it has been called back.
      full = !body.push(Buffer.from(chunk as string, encoding));
    return !full;
  }
  const callbackOf = (args: unknown[]) =>
    args.find((argument) => typeof argument === 'function') as Callback | undefined;

  Object.assign(res, {
    writeHead: begin,
    // `compression` would take the app's listener for its own stream.
    on: (event: string, listener: Callback) =>
      (event === 'drain' ? EventEmitter.prototype.on : on).call(res, event, listener),
    flushHeaders: () => void take(undefined),
    write(...args: [unknown, ...unknown[]]) {
      const callback = callbackOf(args);
      if (callback) process.nextTick(callback);
      return take(...args);
    },
    end(...args: [unknown, ...unknown[]]) {
      const callback = callbackOf(args);
      if (callback) res.once('finish', callback);
      const [chunk, encoding] = args;
      const whole =
        !state.begun && chunk && chunk !== callback && !res.hasHeader('transfer-encoding');
      if (whole && !res.hasHeader('content-length')) {
        res.setHeader(
          'content-length',
          Buffer.byteLength(chunk as string, encoding as BufferEncoding),
        );
      }
      take(...args);
      if (!state.ended) body.push(null);
      state.ended = true;
      return res;
    },
  });

  Object.defineProperties(res, {
    headersSent: { get: () => state.begun, configurable: true },
    writableEnded: { get: () => state.ended, configurable: true },
  });

  function prepare(final: Response): void {
    for (const name of res.getHeaderNames()) res.removeHeader(name);
    if (final.status === appStatus) return;
    // What earlier middleware set, such as CORS headers, belongs on an injected reply too.
    for (const [name, value] of Object.entries(before)) res.setHeader(name, value as string);
  }
  return { reply, prepare };
}

function rawOf(headers: OutgoingHttpHeaders = {}): string[] {
  return Object.entries(headers ?? {}).flatMap(([name, values]) =>
    [values ?? []].flat().flatMap((value) => [name, `${value}`]),
  );
}
