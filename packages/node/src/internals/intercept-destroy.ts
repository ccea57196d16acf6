import type { Socket } from 'node:net';
import { hide } from '@mishap/adapter';

/** Says whether it has dealt with the error, so that the socket lives on. */
type Take = (error: Error) => boolean;

const TAKERS = new WeakMap<Socket, Take | undefined>();

/**
 * Node reports a network failure by destroying the socket, which this lets `take` prevent. The socket
 * keeps one `destroy` for good, because axios adds it as a listener and later removes it by identity.
 */
export function interceptDestroy(socket: Socket, take: Take | undefined): void {
  if (!TAKERS.has(socket)) {
    const destroy = socket.destroy as (...args: unknown[]) => Socket;
    hide(socket, 'destroy', (error?: Error, ...rest: unknown[]) =>
      error && TAKERS.get(socket)?.(error) ? socket : destroy.call(socket, error, ...rest),
    );
  }
  TAKERS.set(socket, take);
}
