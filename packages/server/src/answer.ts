import { untranslatedKind } from '@mishap/core/internal';
import { isCutShort } from '@mishap/node/internal';
import type { Arrival } from './server-outgoing.ts';
import { breakConnection } from './wire-faults.ts';

export type Warn = (message: string) => void;

/** Writes the reply, or plays its failure out on the connection. Never rejects. */
export async function answer(
  arrival: Arrival,
  reply: Promise<Response>,
  warn: Warn,
): Promise<void> {
  try {
    await arrival.write(await reply);
  } catch (error) {
    fail(arrival, error, warn);
  }
}

export function fail(arrival: Arrival, error: unknown, warn: Warn): void {
  const { incoming } = arrival;
  if (incoming.socket.destroyed) return;
  const kind = untranslatedKind(error);
  if (kind || arrival.begun) {
    breakConnection(incoming, kind ?? (isCutShort(error) ? 'closed' : 'reset'), warn);
    return;
  }
  const { name, message = String(error) } = Object(error);
  const [status, reason] =
    name === 'UpstreamError' ? [502, 'Bad Gateway'] : [500, 'Internal Server Error'];
  const text = `${reason}: ${message}\n`;
  const headers = {
    'content-length': `${Buffer.byteLength(text)}`,
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
  };
  arrival.write(new Response(text, { status, headers })).catch(() => incoming.socket.destroy());
}
