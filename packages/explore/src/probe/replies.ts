import type { JournalEntry } from '@mishap/core';
import { allowsBody } from '@mishap/core/internal';
import type { ReplyEvent } from '../command/events.ts';
import { isRedirect } from '../engine/replies.ts';

/** From headers in any form in which a client has them. */
function headerIn(headers: unknown, name: string): string | undefined {
  if (Object(headers).get) return (headers as Headers).get(name)?.toString();
  const lines: unknown[] = Array.isArray(headers)
    ? headers
    : Object.entries(Object(headers)).flat();
  const at = lines.findIndex((line, i) => i % 2 === 0 && `${line}`.toLowerCase() === name);
  return at < 0 ? undefined : `${lines[at + 1]}`;
}

/** What tells one HTTP reply from another, and whether a fault can cut it. */
export function describeReply(
  { method, status = 0 }: JournalEntry,
  headers: unknown,
): Omit<ReplyEvent, 'type' | 'id'> {
  const isRead = status >= 200 && allowsBody(status) && !isRedirect(status) && method !== 'HEAD';
  // A gRPC call that fails at once has its status here, and nothing more.
  const grpcStatus = Number(headerIn(headers, 'grpc-status'));
  return {
    status: grpcStatus || status,
    contentType: headerIn(headers, 'content-type')?.replace(/;.*/, '') ?? '',
    hasBody: isRead && !grpcStatus && headerIn(headers, 'content-length') !== '0',
  };
}
