import type { BodyInput } from '../body/inputs.ts';
import { type Bytes, isStream, isVouched, pipeStream, toStream, watched } from '../body/streams.ts';
import { untranslatedKind } from '../network-error.ts';
import type { Changes, FullChanges, Outgoing } from '../outgoing.ts';
import { ignore } from '../promises.ts';

type Source = Pick<Outgoing, 'body' | 'streamed'>;

/** For a stream that only slows an upload, what it gives. */
export const slowedBodies: WeakMap<object, FullChanges['slowed']> = new WeakMap();

/** A request body that effects may read, take or resend, while the server still gets it. */
export class Upload {
  /** A streamed body, once it has left the adapter's hands. */
  taken: Bytes | null | undefined;
  /** The injected failure that the body met on its way out. Some clients keep only its message. */
  fault: unknown;
  /** What it comes to, unless only its effects can tell. */
  outcome: FullChanges['slowed'] = 'own';
  private readonly source: Source;
  private readonly limit: number;
  /** The body came from an effect, so the adapter cannot send it by itself. */
  private readonly replaced: boolean;
  private reading: Promise<Uint8Array> | undefined;
  private whole: Uint8Array<ArrayBuffer> | undefined;
  private sent = false;

  constructor(source: Source, limit: number, replaced = false) {
    this.source = source;
    this.limit = limit;
    this.replaced = replaced;
  }

  /** The upload for `next({ body })`. Brings `headers` in line with the new body. */
  async replace(body: BodyInput, headers: Headers): Promise<Upload> {
    if (!isVouched(body)) headers.delete('content-length');
    const upload = new Upload({ body: () => body, streamed: true }, this.limit, true);
    upload.outcome = slowedBodies.get(body as object);
    if (isStream(body)) return upload;

    // Encoded once, so that a form keeps the boundary that its type names.
    const encoded = new Response(body as BodyInit);
    const type = encoded.headers.get('content-type');
    if (type && (!headers.has('content-type') || type.startsWith('multipart/'))) {
      headers.set('content-type', type);
    }
    upload.outcome = upload.whole = new Uint8Array(await encoded.arrayBuffer());
    headers.set('content-length', `${upload.whole.length}`);
    return upload;
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    if (!this.whole) this.reading ??= this.collect();
    // A copy, so that an effect cannot change what is sent by accident.
    return (this.whole ?? ((await this.reading) as Uint8Array)).slice();
  }

  stream(): Bytes | null {
    return this.whole && this.source.streamed ? toStream(this.whole) : this.open();
  }

  /** A replaced body as it stands now: its bytes once they are read, else its stream. */
  content(): BodyInput | undefined {
    return this.whole ?? this.taken ?? this.source.body() ?? undefined;
  }

  /** The body to send in place of the caller's own, if there must be one. */
  async outbound(): Promise<Changes['body']> {
    if (!this.source.streamed) return undefined;
    if (this.reading) await this.reading.catch(ignore);
    if (this.whole) return this.whole;
    const body = this.replaced || this.sent || this.taken ? this.open() : null;
    this.sent = true;
    if (!body) return undefined;
    return watched(body, (error) => {
      if (untranslatedKind(error)) this.fault = error;
    });
  }

  private open(): Bytes | null {
    if (!this.source.streamed) return toStream(this.source.body());
    if (this.sent || this.taken?.locked) {
      throw new TypeError(
        'The request body is a stream that is in use. To read or resend it, await call.bytes() first',
      );
    }
    this.taken ??= toStream(this.source.body());
    return this.taken;
  }

  private async collect(): Promise<Uint8Array> {
    const body = this.open();
    if (!body) return new Uint8Array();
    const reader = body.getReader();
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      size += next.value.length;
      if (size <= this.limit) continue;

      // Put back what was read, for an effect that catches this and lets the request go.
      reader.releaseLock();
      this.taken = pipeStream(
        () => body,
        async function* (rest) {
          yield* chunks.splice(0);
          yield* rest;
        },
      );
      throw Object.assign(
        new RangeError(
          `call.bytes(): the body is over ${this.limit} bytes. Raise maxBodyBytes or use call.stream()`,
        ),
        { code: OVER_LIMIT },
      );
    }
    this.whole = new Uint8Array(size);
    let offset = 0;
    for (const chunk of chunks) {
      this.whole.set(chunk, offset);
      offset += chunk.length;
    }
    return this.whole;
  }
}

const OVER_LIMIT = 'MISHAP_BODY_TOO_LARGE';

/** Whether `call.bytes()` gave up for the body's size. The request can still be sent once. */
export const isOverLimit = (error: unknown): boolean => Object(error).code === OVER_LIMIT;
