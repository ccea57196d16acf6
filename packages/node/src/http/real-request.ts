import type { Duplex } from 'node:stream';
import type { Bytes, FullChanges } from '@mishap/core/internal';
import { allowsBody, buildResponse, copyHeaders, ignore } from '@mishap/core/internal';
import type { Head, ParserSettings } from '../internals/http-parser.ts';
import { framedHeaders, fromRaw, rawHead } from '../wire/headers.ts';
import { type ChunkSource, pump, reading, sourceOf, streamOf } from '../wire/streams.ts';
import type { Tunnel } from '../wire/tunnel.ts';
import { BodyWriter } from './body-writer.ts';
import { isChunked } from './chunked.ts';
import { MessageReader } from './message-reader.ts';
import type { WrittenRequest } from './written-request.ts';

/** A real reply, with what a `Response` cannot hold. */
export interface RealReply {
  response: Response;
  head: Head;
  body: ChunkSource;
  trailers(): string[];
  /** What came right behind it, which the client's parser is to refuse. */
  excess(): Buffer;
  /** What comes on the connection from now on, or nothing if the reply has not been read to its end. */
  afterwards(): ChunkSource | undefined;
}

export interface Sending extends FullChanges {
  written: WrittenRequest;
  /** The client's own body, if it cannot simply go on as it is written. */
  ownBody: (() => Bytes) | undefined;
  /** This request gets what the client writes after the body, as it does into a tunnel. */
  isFirst: boolean;
  tunnel: Tunnel | undefined;
  /** What `headers` were made of. The app may have gone on to set others. */
  shown: Headers | undefined;
  onInterim(head: Head): void;
}

/** The effects' headers, if they have any, with the app's own wherever they have changed nothing. */
function editedHeaders(
  own: Headers,
  { headers, shown, body, slowed }: Sending,
): Headers | undefined {
  if (!headers || !shown) return headers;
  const edited = copyHeaders(headers);
  const hasOwnBody = !body || slowed === 'own';
  for (const name of new Set([...own.keys(), ...shown.keys()])) {
    if (headers.get(name) !== shown.get(name) || (name === 'content-length' && !hasOwnBody))
      continue;
    const value = own.get(name);
    if (value === null) edited.delete(name);
    else edited.set(name, value);
  }
  return edited;
}

/** One request to the real server, written straight to a connection, so that no tracer hears of it. */
export class RealRequest {
  /** Settles once it takes no more of what the client writes. */
  written: Promise<unknown> | undefined;
  reply: RealReply | undefined;
  private readonly connection: Duplex;
  private readonly reader: MessageReader;
  private readonly rest: ChunkSource;
  private readonly method: string | undefined;
  /** Whether some of the request has yet to be written. */
  sending = true;
  hasBegun = false;
  /** If the body does not go on as it was written. */
  body: BodyWriter | undefined;
  /** Whether somebody waits for bytes from the server. */
  awaitsBytes = false;

  constructor(connection: Duplex, settings: ParserSettings, ended: AbortSignal) {
    this.connection = connection;
    this.method = settings.method;
    const { read } = reading(connection);
    this.rest = {
      async read() {
        const bytes = await read();
        reader.overran ||= Boolean(bytes);
        return bytes;
      },
      cancel: ignore,
    };
    const reader = new MessageReader(
      () => {
        this.awaitsBytes = true;
        return read().finally(() => {
          this.awaitsBytes = false;
        });
      },
      settings,
      ended,
    );
    this.reader = reader;
  }

  /** Whether the body that effects give has yet to end. */
  get isWritingBody(): boolean {
    return Boolean(this.body) && this.sending;
  }

  /** Whether its connection could carry another request. */
  get isDone(): boolean {
    const { reader } = this;
    return (
      !this.sending && reader.complete && !reader.overran && Boolean(this.reply?.head.keepAlive)
    );
  }

  async send(sending: Sending): Promise<Response> {
    const { reader, connection } = this;
    // A body that fails on its way out fails the request, and its reply.
    this.written = this.write(sending).catch((error) => connection.destroy(error));
    const head = await reader.head(sending.onInterim);
    const body = {
      read: reader.chunk,
      isReady: reader.isReady,
      cancel: () => void (reader.complete || connection.destroy()),
    };
    const hasBody = head.tunnel || (this.method !== 'HEAD' && allowsBody(head.status));
    const response = buildResponse(
      hasBody && !sending.unobserved ? streamOf(body.read, body.cancel) : null,
      { status: head.status, statusText: head.reason },
      fromRaw(head.raw),
    );
    this.reply = {
      response,
      head,
      body,
      trailers: () => reader.trailers,
      excess: () => reader.excess,
      afterwards: () => (reader.complete ? this.rest : undefined),
    };
    return response;
  }

  private async write(sending: Sending): Promise<void> {
    const { connection } = this;
    const { written, ownBody, slowed } = sending;
    const head = await written.head();
    const headers = editedHeaders(head.headers, sending);
    const body = sending.body ?? (head.hasBody ? ownBody?.() : undefined);
    const raw = body || headers ? framedHeaders(head.raw, headers, body) : undefined;
    const replacement = slowed === 'own' ? undefined : slowed;
    if (raw && body)
      this.body = new BodyWriter(isChunked(fromRaw(raw).get('transfer-encoding')), replacement);
    this.hasBegun = true;
    connection.write(raw ? Buffer.from(rawHead(head.line, raw), 'latin1') : head.bytes);

    if (this.body && body) {
      const source = sourceOf(ArrayBuffer.isView(body) ? (new Response(body).body as Bytes) : body);
      if (!(await this.body.write(source, connection, () => written.trailers))) return;
    }
    this.sending = false;
    if (!sending.isFirst) return;
    // What is left of a body that an effect replaced must not follow the new one.
    if (body && head.hasBody) while (await written.chunk()) ignore();
    if (await pump(sending.tunnel?.through(written.rest) ?? written.rest, connection))
      connection.end();
  }
}
