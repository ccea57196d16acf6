import type { Verdict } from '@mishap/core';
import { untranslatedKind } from '@mishap/core/internal';
import { isHangUp } from '@mishap/node/internal';
import type { ServerOutgoing } from './server-outgoing.ts';
import { breakConnection, breakStream, caughtUp } from './wire-faults.ts';

export type Warn = (message: string) => void;

/** Writes the reply, or plays its failure out on the connection. Never rejects. */
export async function answer(
  outgoing: ServerOutgoing,
  verdict: Verdict | undefined,
  warn: Warn,
): Promise<void> {
  try {
    await (verdict?.reply ? outgoing.write(await verdict.reply) : outgoing.pass(verdict));
  } catch (error) {
    if (outgoing.stream && untranslatedKind(error)) await caughtUp(outgoing.stream);
    fail(outgoing, error, warn);
  }
}

function fail(outgoing: ServerOutgoing, error: unknown, warn: Warn): void {
  const { req, stream } = outgoing;
  if (req.socket.destroyed || stream?.closed) return;
  const kind = untranslatedKind(error);
  if (stream && breakStream(stream, error)) return;
  if (kind || outgoing.begun) {
    breakConnection(req, kind ?? (isHangUp(error) ? 'closed' : 'reset'), warn);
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
  outgoing.write(new Response(text, { status, headers })).catch(() => req.socket.destroy());
}
