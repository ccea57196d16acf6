import { ignore } from '@mishap/core/internal';

/** Uses a body up unread. What is no stream needs nothing. */
export function discard(body: unknown): void {
  (body as Partial<ReadableStream> | null | undefined)?.cancel?.().catch(ignore);
}
