import type { Call, Next } from '@mishap/core';
import { buildResponse, cloneOf, copyHeaders } from '@mishap/core/internal';
import { within } from '../../engine/time/real-time.ts';

/** A mock's body may never end, so it is kept only if it comes at once. */
const PATIENCE = 100;
const MAX_BYTES = 2 ** 24;

const keyOf = ({ method, url }: Call) => `${method} ${url}`;

/** Reads to the end, unless it is stopped or the body is large. */
async function readWhole(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  chunks: Uint8Array[],
): Promise<void> {
  for (let size = 0; size < MAX_BYTES; ) {
    const { done, value } = await reader.read();
    if (done) return;
    chunks.push(value);
    size += value.length + 1000;
  }
  throw new RangeError('too large');
}

/**
 * A mock gives each reply once. So where a fault has spoilt one, the retry gets that same reply, as it would
 * from a server. Otherwise it would take the reply of the test's next call.
 */
export class KeptReplies {
  private readonly kept = new Map<string, () => Response>();

  /** `next` for a call that gets a fault. */
  keeping(call: Call, next: Next, isMocked: () => boolean): Next {
    return async (changes) => {
      const again = this.kept.get(keyOf(call));
      if (again) return again();
      const reply = await next(changes);
      if (isMocked()) await this.keep(call, reply);
      return this.kept.get(keyOf(call))?.() ?? reply;
    };
  }

  /** The reply for a call that gets no fault, if it is a retry. */
  take(call: Call): Response | undefined {
    const again = this.kept.get(keyOf(call));
    this.kept.delete(keyOf(call));
    return again?.();
  }

  private async keep(call: Call, reply: Response): Promise<void> {
    const chunks: Uint8Array[] = [];
    const reader = cloneOf(reply).body?.getReader();
    const isWhole =
      !reader || (await within(PATIENCE, readWhole(reader, chunks)).catch(() => false));
    if (!isWhole) return void reader?.cancel().catch(() => undefined);
    const body = Buffer.concat(chunks);
    const headers = copyHeaders(reply.headers, 'content-encoding', 'transfer-encoding');
    // A server would frame it, and with no length a cut would look like the end.
    headers.set('content-length', `${body.length}`);
    this.kept.set(keyOf(call), () => buildResponse(new Response(body).body, reply, headers));
  }
}
