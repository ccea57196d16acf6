import type { Readable } from 'node:stream';
import { ignore } from '@mishap/core/internal';
import { hangUp } from '../wire/hang-up.ts';
import { fromRaw, rawHead, splitHead } from '../wire/headers.ts';
import { type ChunkSource, reading } from '../wire/streams.ts';
import { isChunked } from './chunked.ts';
import { MessageReader } from './message-reader.ts';

export interface WrittenHead {
  bytes: Buffer;
  line: string;
  raw: string[];
  headers: Headers;
  hasBody: boolean;
}

/** The request as the client writes it to its socket. */
export class WrittenRequest {
  private readonly input: ReturnType<typeof reading>;
  private readonly written: Readable;
  private readonly onEmpty: () => void;
  private readonly ended: AbortSignal;
  /** What came in one write with the head. */
  private early: Buffer | undefined;
  private knownHead: Promise<WrittenHead> | undefined;
  private body: MessageReader | undefined;

  /** `onEmpty` is called when more is needed than the client has written. */
  constructor(written: Readable, ended: AbortSignal, onEmpty: () => void) {
    this.written = written;
    this.onEmpty = onEmpty;
    this.ended = ended;
    this.input = reading(written);
  }

  /** Whether anybody has begun to take the body apart. */
  get opened(): boolean {
    return Boolean(this.body);
  }

  /** Whether nobody has read any of it. */
  get isUntouched(): boolean {
    return !this.knownHead;
  }

  get trailers(): string[] {
    return this.body?.trailers ?? [];
  }

  head(): Promise<WrittenHead> {
    this.knownHead ??= this.readHead();
    return this.knownHead;
  }

  /** The next piece of the body, without its framing. */
  async chunk(): Promise<Buffer | null> {
    const { headers, hasBody } = await this.head();
    if (!hasBody) return null;
    this.body ??= bodyReader(headers, this.rest.read, this.ended);
    return this.body.chunk();
  }

  /** All that has not been read yet, as it was written. */
  readonly rest: ChunkSource & { read(): Promise<Buffer | null> } = {
    read: async () => {
      const { early } = this;
      this.early = undefined;
      if (early?.length) return early;
      if (this.written.readableLength === 0) this.onEmpty();
      return this.input.read();
    },
    cancel: ignore,
  };

  /** Lets the client finish an upload that nobody wants. */
  discard(): void {
    this.input.discard();
  }

  private async readHead(): Promise<WrittenHead> {
    const first = await this.input.read();
    if (!first) throw hangUp('socket hang up');
    const { line, raw, bytes, rest } = splitHead(first);
    this.early = rest;
    const headers = fromRaw(raw);
    const hasBody =
      isChunked(headers.get('transfer-encoding')) ||
      Number.parseInt(`${headers.get('content-length')}`, 10) > 0;
    return { bytes, line, raw, headers, hasBody };
  }
}

/** Takes apart what there is of a request. It has trailers, if only an empty list, once it is all there. */
export function bodyOf(request: Buffer): { chunks: Buffer[]; trailers: string[] | undefined } {
  const { raw, rest } = splitHead(request);
  const over = new AbortController();
  const reader = bodyReader(fromRaw(raw), async () => null, over.signal);
  reader.feed(rest);
  over.abort();
  return { chunks: reader.takeChunks(), trailers: reader.complete ? reader.trailers : undefined };
}

/** A body is framed alike in both directions, and a request's parser knows only so many methods. */
function bodyReader(
  headers: Headers,
  read: () => Promise<Buffer | null>,
  ended: AbortSignal,
): MessageReader {
  const framing = isChunked(headers.get('transfer-encoding'))
    ? ['Transfer-Encoding', 'chunked']
    : ['Content-Length', `${Number.parseInt(headers.get('content-length') ?? '0', 10)}`];
  const reader = new MessageReader(read, { insecureHTTPParser: true }, ended);
  reader.feed(Buffer.from(rawHead('HTTP/1.1 200 OK', framing)));
  return reader;
}
