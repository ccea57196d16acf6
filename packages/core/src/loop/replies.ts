import { decoderFor } from '../body/decoders.ts';
import { copyHeaders } from '../body/headers.ts';
import { asOnWire, buildResponse, isResponse } from '../body/responses.ts';
import {
  type Bytes,
  discard,
  isVouched,
  pipeStream,
  releaseSource,
  toStream,
} from '../body/streams.ts';
import { refuse } from '../checks/arguments.ts';
import type { Decoder, Outgoing } from '../outgoing.ts';

const ENCODING = 'content-encoding';
const LENGTH = 'content-length';
/** The codings that some runtime's fetch undoes. */
const DECODED = /\b(gzip|deflate|br|zstd|dcb|dcz)\b/i;

/** A reply as `next()` hands it to an effect: decoded, with headers that can be changed. */
interface View {
  readonly raw: Response;
  readonly shown: Response;
  readonly body: Bytes | null;
  readonly head: string;
  /** Whether the encoding and the length were taken out of the headers. */
  readonly decoded: boolean;
  touched: boolean;
}

const headOf = ({ status, statusText, headers }: Response) =>
  JSON.stringify([status, statusText, ...headers]);

/** The replies of one call. It opens them for effects, and finds the original again afterwards. */
export class Replies {
  /** What the adapter's `send` gave. */
  readonly sent: Response[] = [];
  /** Set once the caller's reply is decided and needs no other. */
  released = false;
  private readonly views: View[] = [];
  private readonly outgoing: Outgoing;

  constructor(outgoing: Outgoing) {
    this.outgoing = outgoing;
  }

  open(reply: Response): Response {
    if (!isResponse(reply))
      refuse('next', 'the reply of a stub', 'a real Response, for effects to act on', reply);
    const raw = this.close(reply);
    const decode = this.decoder(raw);
    const decoded = Boolean(
      raw.body && (decode || (this.isPlain(raw) && DECODED.test(raw.headers.get(ENCODING) ?? ''))),
    );
    const source = () => {
      view.touched = true;
      const bytes = toStream(raw.body) as Bytes;
      return decode ? decode(bytes) : bytes;
    };
    const body = raw.body && pipeStream(source);
    const shown = buildResponse(
      body,
      raw,
      decoded ? copyHeaders(raw.headers, ENCODING, LENGTH) : raw.headers,
    );
    const view: View = { raw, shown, body, head: headOf(shown), decoded, touched: false };
    this.views.push(view);
    return shown;
  }

  /** What an effect returned, with the original bytes if it left the body alone. */
  close(reply: Response): Response {
    if (this.views.length === 0 && !reply.body) return reply;
    if (reply.bodyUsed || reply.body?.locked) {
      throw new TypeError(
        'An effect gave a reply whose body has been read. Read a clone() instead, and make a new Response for each call',
      );
    }
    const view = this.views.find(
      ({ shown, body }) => shown === reply || (body && body === reply.body),
    );
    if (view && !view.touched && view.body === reply.body) return restore(view, reply);

    if (!view && !isVouched(reply.body) && !reply.url && this.inheritsLength(reply)) {
      return buildResponse(reply.body, reply, copyHeaders(reply.headers, LENGTH));
    }
    return this.isPlain(reply) ? reply : asOnWire(reply);
  }

  /** The real reply whose own body this one carries. */
  origin(reply: Response): Response | undefined {
    return this.sent.find((sent) => sent === reply || (sent.body && sent.body === reply.body));
  }

  /** Whether this is an object that `next()` gave. */
  isShown(reply: Response): boolean {
    return this.views.some((view) => view.shown === reply);
  }

  /** What turns the reply's body into plain bytes, if it is not that already. */
  decoder(reply: Response): Decoder | undefined {
    return this.isPlain(reply) ? undefined : decoderFor(reply.headers, this.outgoing);
  }

  /** Frees the connection of every reply that nothing reads, except `kept`. */
  release(kept?: Response): void {
    this.released = true;
    const drop = ({ body }: Response) => body !== kept?.body && discard(body);
    for (const sent of this.sent) drop(sent);
    for (const { raw } of this.views) drop(raw);
    for (const { body, touched } of this.views) if (touched) releaseSource(body);
  }

  /** Whether the client has already decoded this reply's body. */
  private isPlain(reply: Response): boolean {
    const origin = this.outgoing.decoded && this.origin(reply);
    return Boolean(origin && origin.headers.get(ENCODING) === reply.headers.get(ENCODING));
  }

  /** `new Response(newBody, reply)` copies a length that no longer holds. */
  private inheritsLength(reply: Response): boolean {
    const length = this.views.length > 0 ? reply.headers.get(LENGTH) : null;
    const inherited = ({ shown }: View) => shown.headers.get(LENGTH) === length;
    return length !== null && !this.sent.includes(reply) && this.views.some(inherited);
  }
}

function restore({ raw, head, decoded }: View, reply: Response): Response {
  if (headOf(reply) === head) return raw;
  // The effect named an encoding or a length of its own, which applies to the decoded bytes.
  if (decoded && (reply.headers.has(ENCODING) || reply.headers.has(LENGTH))) return reply;
  const headers = copyHeaders(reply.headers);
  for (const name of decoded ? [ENCODING, LENGTH] : []) {
    const value = raw.headers.get(name);
    if (value) headers.set(name, value);
  }
  return buildResponse(raw.body, reply, headers);
}
