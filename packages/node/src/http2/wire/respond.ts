import type { Http2Stream, ServerHttp2Stream } from 'node:http2';
import { ignore } from '@mishap/core/internal';
import { nextTurn } from '../../wire/next-turn.ts';
import { type ChunkSource, pump } from '../../wire/streams.ts';
import { toFields, toHead } from './headers.ts';

/** A message as it is on a stream. One with no body ends with its head, as gRPC's bare status does. */
export interface Message {
  body: Body | undefined;
  trailers(): string[];
}

/** One that is a real stream's, untouched, can also flow by itself, which costs less than a `pump`. */
export interface Body extends ChunkSource {
  flowTo?(sink: Http2Stream): Promise<boolean>;
}

/** For a stream that waits for trailers. Rejects if the body fails, once the bytes before that are out. */
export async function sendBody(stream: Http2Stream, { body, trailers }: Message): Promise<void> {
  if (!body || !(await (body.flowTo?.(stream) ?? pump(body, stream))) || stream.closed) return;
  stream.on('wantTrailers', () => stream.closed || stream.sendTrailers(toFields(trailers())));
  stream.end();
}

/** Settles once the end of such a stream's body has left, or never will. */
export function untilSent(stream: Http2Stream): Promise<unknown> {
  return new Promise((resolve) => {
    // Node submits trailers a turn after it is given them, and sends them in the next.
    stream.once('wantTrailers', () => nextTurn().then(nextTurn).then(resolve));
    stream.once('close', resolve);
  });
}

/** Writes a reply. If its body fails, how the stream then ends is the caller's choice. */
export async function respond(
  stream: ServerHttp2Stream,
  reply: Message & { status: number; raw: string[]; sensitive?: string[] | undefined },
): Promise<void> {
  const { status, raw, body } = reply;
  if (stream.closed || stream.destroyed) return body?.cancel();
  stream.respond(toHead([':status', `${status}`, ...raw], reply.sensitive, stream.session), {
    endStream: !body,
    waitForTrailers: Boolean(body),
    sendDate: false,
  } as object);
  // Node ends it at once for HEAD, and for a status that has no body.
  if (stream.writableEnded) body?.cancel();
  else await sendBody(stream, reply);
}

/** Sends RST_STREAM. */
export function resetWith(stream: Http2Stream, code: number): void {
  stream.on('error', ignore).close(code);
  stream.resume();
}

/** Lets the client take in what it has been sent. An answer to a ping comes behind that. */
export async function takenIn({ session }: ServerHttp2Stream): Promise<void> {
  await nextTurn();
  if (session && !session.destroyed) await new Promise((resolve) => session.ping(resolve));
}

/** Tells the client that the rest of its request is not wanted, once the reply that has been ended is out. */
export function declineUpload(stream: ServerHttp2Stream): void {
  async function decline(): Promise<void> {
    // Node sends trailers a turn after it is given them.
    await nextTurn();
    // Node's client never closes a stream whose end comes together with the reset.
    await takenIn(stream);
    resetWith(stream, 0);
  }
  if (stream.closed || stream.endAfterHeaders) return;
  if (stream.listenerCount('wantTrailers') > 0 && !stream.sentTrailers)
    stream.once('wantTrailers', decline);
  else decline();
}
