import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { buildResponse } from '@mishap/core/internal';
import { fromRaw, toWeb } from '@mishap/node/internal';

export interface Capture {
  reply: Promise<Response>;
  /** The response as it was, to write the final reply to. */
  wire: ServerResponse;
}

type Callback = () => void;

/** Turns what an app writes to a response into a `Response`, with none of it sent. */
export function captureReply(outgoing: ServerResponse): Capture {
  const { writeHead, write, end } = outgoing;
  const before = outgoing.getHeaders();
  let discarded = false;
  let full = false;
  const state = { begun: false, ended: false };
  const drain = () => {
    if (!full) return;
    full = false;
    outgoing.emit('drain');
  };
  const body = new Readable({ read: drain });
  let resolve!: (reply: Response) => void;
  const reply = new Promise<Response>((settle) => {
    resolve = settle;
  });

  function begin(status: number, ...rest: unknown[]): ServerResponse {
    if (state.begun) return outgoing;
    state.begun = true;
    const given = rest.find((argument) => typeof argument === 'object') as
      | OutgoingHttpHeaders
      | string[]
      | undefined;
    const added = fromRaw(Array.isArray(given) ? given.flat().map(String) : rawOf(given));
    const kept = [...fromRaw(rawOf(outgoing.getHeaders()))].filter(([name]) => !added.has(name));
    const statusText = typeof rest[0] === 'string' ? rest[0] : (outgoing.statusMessage ?? '');
    // What earlier middleware set, such as CORS headers, belongs on an injected reply too.
    for (const name of outgoing.getHeaderNames()) outgoing.removeHeader(name);
    for (const [name, value] of Object.entries(before)) outgoing.setHeader(name, value as string);
    const stream = toWeb(body, () => {
      discarded = true;
      drain();
    });
    resolve(buildResponse(stream, { status, statusText }, [...kept, ...added]));
    return outgoing;
  }

  function take(chunk: unknown, ...rest: unknown[]): boolean {
    // By way of the response, so that later middleware's hooks on it run.
    if (!state.begun) outgoing.writeHead(outgoing.statusCode);
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined;
    if (chunk && typeof chunk !== 'function' && !discarded && !state.ended)
      full = !body.push(chunk, encoding);
    return !full;
  }
  const callbackOf = (args: unknown[]) =>
    args.find((argument) => typeof argument === 'function') as Callback | undefined;

  Object.assign(outgoing, {
    writeHead: begin,
    flushHeaders: () => void take(undefined),
    write(...args: [unknown, ...unknown[]]) {
      const callback = callbackOf(args);
      if (callback) process.nextTick(callback);
      return take(...args);
    },
    end(...args: [unknown, ...unknown[]]) {
      const callback = callbackOf(args);
      if (callback) outgoing.once('finish', callback);
      take(...args);
      if (!state.ended) body.push(null);
      state.ended = true;
      return outgoing;
    },
  });

  const originals: Record<PropertyKey, unknown> = { writeHead, write, end };
  const wire = new Proxy(outgoing, {
    get(_, key) {
      const member = Object.hasOwn(originals, key)
        ? originals[key]
        : Reflect.get(
            key === 'headersSent' ? Object.getPrototypeOf(outgoing) : outgoing,
            key,
            outgoing,
          );
      return typeof member === 'function' ? member.bind(outgoing) : member;
    },
  });
  Object.defineProperty(outgoing, 'headersSent', { get: () => state.begun, configurable: true });
  return { reply, wire };
}

function rawOf(headers: OutgoingHttpHeaders = {}): string[] {
  return Object.entries(headers ?? {}).flatMap(([name, values]) =>
    [values ?? []].flat().flatMap((value) => [name, `${value}`]),
  );
}
