import { Socket } from 'node:net';
import { hide } from '@mishap/adapter';

// Registered, so that every copy of Mishap spares the connections of every other.
const OWN = Symbol.for('mishap.own');

/** Whether a connection is Mishap's own, which no rule may strike. */
export const isOwn = (socket: Socket): boolean => OWN in socket;

export const markOwn = (socket: Socket): void => hide(socket, OWN, true);

/** Whether a name that is looked up right now is for Mishap itself. */
export const isOwnLookup = (): boolean => OWN in Socket.prototype.connect;

/**
 * Runs `open`, and marks each connection that it starts before it returns. A client library does not
 * hand its socket over, and its options cannot be read from the socket later.
 */
export function openOwn<T>(open: () => T): T {
  const { prototype } = Socket;
  const connect = prototype.connect as (...args: unknown[]) => Socket;
  prototype.connect = function (this: Socket, ...args: unknown[]) {
    markOwn(this);
    return connect.apply(this, args);
  };
  hide(prototype.connect, OWN, true);
  try {
    return open();
  } finally {
    prototype.connect = connect;
  }
}
