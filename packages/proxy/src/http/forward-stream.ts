import { STATUS_CODES } from 'node:http';
import { type ClientHttp2Session, sensitiveHeaders } from 'node:http2';
import type { ChunkSource } from '@mishap/node/internal';
import { CANCEL, exchange, openOptions, resetWith, toFields } from '@mishap/node/internal';
import type { Accepted } from '../server-outgoing.ts';
import { type WireReply, writeInterim } from '../write-reply.ts';

export interface ForwardedRequest {
  method: string;
  path: string;
  /** As for HTTP/1.1. */
  raw: string[];
  body: ChunkSource | undefined;
}

/** Like `forward`, for an upstream that speaks HTTP/2. */
export async function forwardStream(
  session: ClientHttp2Session,
  { method, path, raw, body }: ForwardedRequest,
  accepted: Accepted,
  hooks: { onContinue(): void; onOver(): void },
): Promise<WireReply> {
  const { req, res, stream: client } = accepted;
  const fields = toFields(raw, { ':method': method, ':path': path }, ':authority');
  // It is said anew on each connection, and gRPC servers insist on it.
  if (req.headers.te?.includes('trailers')) fields.te = 'trailers';
  const secret = client && Reflect.get(req.headers, sensitiveHeaders);
  if (secret?.length) Reflect.set(fields, sensitiveHeaders, secret);
  const request = { body, trailers: () => req.rawTrailers };
  const stream = session.request(fields, openOptions(request)).on('close', hooks.onOver);
  res.on('close', () => {
    if (!stream.closed && (client?.rstCode || !stream.readableEnded))
      resetWith(stream, client?.rstCode || CANCEL);
  });
  const reply = await exchange(stream, request, ({ ':status': status, ...others }) =>
    status === 100
      ? hooks.onContinue()
      : writeInterim(
          accepted,
          Number(status),
          '',
          Object.entries(others).flatMap(([name, value]) => [name, `${value}`]),
        ),
  );
  const { status, trailers } = reply;
  return {
    status,
    reason: STATUS_CODES[status] ?? '',
    raw: reply.raw,
    body: reply.body,
    real: { trailers },
  };
}
