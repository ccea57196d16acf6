// Postgres begins in the clear and asks for TLS. The proxy settles that with each side by itself, or it
// could not read the statements.
import type { Socket } from 'node:net';
import { abortable, ignore } from '@mishap/core/internal';
import type { StartTls } from '../descriptor.ts';
import { GSS_REQUEST, message, SSL_REQUEST } from './messages.ts';

const REQUEST_SIZE = 8;

/** Gives nothing if the connection ends first. */
async function readExactly(
  socket: Socket,
  size: number,
  signal: AbortSignal,
): Promise<Buffer | undefined> {
  for (;;) {
    const bytes = socket.read(size);
    if (bytes || socket.readableEnded || socket.destroyed) return bytes ?? undefined;
    let wake = ignore;
    const woken = new Promise<void>((resolve) => {
      wake = () => resolve();
    });
    socket.on('readable', wake).on('close', wake);
    await abortable(woken, signal).finally(() => socket.off('readable', wake).off('close', wake));
  }
}

async function askForTls(server: Socket, signal: AbortSignal): Promise<void> {
  const request = Buffer.alloc(REQUEST_SIZE);
  request.writeUInt32BE(REQUEST_SIZE);
  request.writeUInt32BE(SSL_REQUEST, 4);
  server.write(request);
  if (`${await readExactly(server, 1, signal)}` !== 'S') throw new Error('it does not offer TLS');
}

async function offerTls(
  client: Socket,
  canEncrypt: boolean,
  signal: AbortSignal,
): Promise<boolean> {
  for (;;) {
    const start = await readExactly(client, REQUEST_SIZE, signal);
    const code = start?.length === REQUEST_SIZE && start.readUInt32BE(4);
    if (code !== SSL_REQUEST && code !== GSS_REQUEST) {
      if (start) client.unshift(start);
      return false;
    }
    const agrees = canEncrypt && code === SSL_REQUEST;
    client.write(agrees ? 'S' : 'N');
    if (agrees) return true;
  }
}

const BOUND = 'SCRAM-SHA-256-PLUS\0';

/** A client in the clear gives up if it is offered a login that is bound to TLS. That offer comes first and alone. */
function withoutChannelBinding(first: Buffer): Buffer {
  const text = first.toString('latin1');
  if (!text.startsWith('R') || !text.includes(BOUND) || first.readUInt32BE(1) !== first.length - 1)
    return first;
  return message('R', Buffer.from(text.slice(5).replace(BOUND, ''), 'latin1'));
}

export const START_TLS: StartTls = {
  ask: askForTls,
  offer: offerTls,
  forPlainClient: withoutChannelBinding,
};
