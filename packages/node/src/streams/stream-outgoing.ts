import { constants } from 'node:os';
import { socketError } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import { markFault, POINT_METHOD, untranslatedKind } from '@mishap/core/internal';
import { WireOutgoing } from '../wire/wire-outgoing.ts';

/** The two sides of a stream that effects stand between. */
export interface StreamPassage {
  side: 'read' | 'write';
  /** The bytes as they go in. */
  source(): ReadableStream<Uint8Array>;
  /** Takes them as they come out, and resolves once there is room for more. */
  put(bytes: Uint8Array): Promise<unknown>;
  /** The last has come out. */
  close(): Promise<unknown>;
}

function diskError(code: 'ENOSPC' | 'EIO', syscall: string): Error {
  const meaning = code === 'EIO' ? 'i/o error' : 'no space left on device';
  return Object.assign(new Error(`${code}: ${meaning}, ${syscall}`), {
    errno: -constants.errno[code],
    code,
    syscall,
  });
}

/** A stream as one call. Its bytes are the request, and the reply comes once it has closed. */
export class StreamOutgoing extends WireOutgoing implements Outgoing {
  readonly method: string = POINT_METHOD;
  readonly url: string;
  readonly path: string;
  readonly labels: Labels | undefined;
  readonly streamed = true;
  /** Body effects act on these bytes, whichever direction they name. */
  readonly oneWay = true;
  isSent = false;
  private readonly passage: StreamPassage;
  private knownBody: ReadableStream<Uint8Array> | undefined;
  private isClosed = false;

  constructor(name: string, labels: Labels | undefined, passage: StreamPassage) {
    super();
    this.url = `mishap:${name}`;
    this.path = name;
    this.labels = labels;
    this.passage = passage;
  }

  headers(): undefined {
    return undefined;
  }

  body(): ReadableStream<Uint8Array> {
    this.knownBody ??= this.passage.source();
    return this.knownBody;
  }

  async send({ body = this.body() }: Changes): Promise<Response> {
    const { passage } = this;
    // Of the copies that `duplicate` makes, one is enough.
    if (this.isSent) return new Response(null);
    this.isSent = true;
    for await (const bytes of ArrayBuffer.isView(body) ? [body] : body) await passage.put(bytes);
    await passage.close();
    this.isClosed = true;
    return new Response(null);
  }

  /** A connection that closes early is, for a file, a disk that is full or broken. */
  clientError(error: unknown): unknown {
    const kind = untranslatedKind(error);
    const { side } = this.passage;
    if (!kind) return error;
    if (kind !== 'closed' && kind !== 'garbage')
      return markFault(socketError(kind, { host: this.path, port: 0 }), kind);
    const isFull = kind === 'closed' && side === 'write' && !this.isClosed;
    return markFault(diskError(isFull ? 'ENOSPC' : 'EIO', this.isClosed ? 'close' : side), kind);
  }
}
