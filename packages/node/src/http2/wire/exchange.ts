import {
  type ClientHttp2Stream,
  constants,
  type Http2Stream,
  type OutgoingHttpHeaders,
  sensitiveHeaders,
} from 'node:http2';
import { allowsBody, ignore } from '@mishap/core/internal';
import { CANCEL } from '../error-codes.ts';
import { withoutPseudo } from './headers.ts';
import { failureOf, keepIfWhole, StreamInput } from './reading.ts';
import { type Message, sendBody } from './respond.ts';

export interface StreamReply extends Message {
  status: number;
  raw: string[];
  /** The names of the headers that are never to be indexed. */
  sensitive?: string[] | undefined;
}

/** For `session.request`. Waiting for trailers also keeps a request that is cancelled from looking whole. */
export const openOptions = ({
  body,
}: Message): { endStream: boolean; waitForTrailers: boolean } => ({
  endStream: !body,
  waitForTrailers: Boolean(body),
});

/** Sends the rest of a request on its stream, and gives the reply. */
export function exchange(
  stream: ClientHttp2Stream,
  request: Message,
  onInterim: (fields: OutgoingHttpHeaders) => void,
): Promise<StreamReply> {
  const { session } = stream;
  const cancel = () => stream.close(CANCEL);
  return new Promise((resolve, reject) => {
    let trailers: string[] = [];
    /** What the request's own body failed with. */
    let cause: unknown;
    const fail = (error: unknown): never => {
      throw cause ?? error;
    };
    const onClose = () => reject(cause ?? failureOf(stream, session));
    stream.on('error', ignore).on('headers', onInterim).on('close', onClose);
    stream.on('trailers', (_fields, _flags, raw?: string[]) => {
      trailers = raw ?? [];
    });
    stream.on('response', (fields, flags, raw?: string[]) => {
      stream.off('close', onClose);
      const status = fields[':status'] ?? 0;
      const hasLength = allowsBody(status) && stream.sentHeaders[':method'] !== 'HEAD';
      const input =
        flags & constants.NGHTTP2_FLAG_END_STREAM
          ? void stream.resume()
          : new StreamInput(stream, hasLength ? Number(fields['content-length'] ?? 0) : 0);
      const body = input && {
        read() {
          // Node's `finished` takes a stream that has closed with bytes unread for a broken one.
          if (!stream.destroyed) keepIfWhole(stream);
          return input.read().catch(fail);
        },
        flowTo: (sink: Http2Stream) => input.flowTo(sink).catch(fail),
        cancel() {
          if (!stream.readableEnded) cancel();
          input.discard();
        },
      };
      resolve({
        status,
        raw: withoutPseudo(raw ?? []),
        sensitive: Reflect.get(fields, sensitiveHeaders),
        body,
        trailers: () => trailers,
      });
    });
    if (!request.body) return;
    sendBody(stream, request).catch((error) => {
      cause = error;
      cancel();
    });
  });
}
