import { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { hide } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { soon } from '../wire/next-turn.ts';
import { markReached } from './connections.ts';
import { HeldConnect } from './held-connect.ts';
import { addressOf, idleHandle, reporting, TLS_FACTS } from './idle-handle.ts';
import { type Done, type Handle, joined, type NodeSocket, type Part } from './socket.ts';

/** A connection that an agent has made by itself. */
export interface Dialled {
  socket: NodeSocket;
  /** Makes the changes that the agent wants in the request's first bytes, as a proxy's agent does. */
  amend?(first: Buffer): Buffer;
  /** Returns it to the pool that lent it. Without this, it stays with its stand-in. */
  giveBack?(): void;
}

export type AgentDial = (attach: (dialled: Dialled) => void, fail: (error: Error) => void) => void;

const TLS_FIELDS = ['authorized', 'authorizationError', 'alpnProtocol', 'servername'] as const;

/**
 * A socket for an agent that hands one over only once it is connected, as a proxy's agent does. It
 * is there at once, its connect is put off like any other, and then it passes everything through.
 */
export function standIn(
  secure: boolean,
  dial: AgentDial,
  onClose: () => void = ignore,
): HeldConnect {
  const socket = new Socket() as NodeSocket;
  if (secure) {
    Object.setPrototypeOf(socket, TLSSocket.prototype);
    Object.assign(socket, { encrypted: true, secureConnecting: true, authorizationError: null });
  }
  let dialled: Dialled | undefined;
  let closed = false;
  let waiting: (() => void) | undefined;
  let detach = ignore;

  const handle = handleOver(
    () => dialled?.socket,
    () => {
      closed = true;
      dialled?.socket.destroy();
      onClose();
    },
  );
  socket._handle = handle;

  function write(given: Buffer, done: Done): void {
    if (!dialled) {
      waiting = () => write(given, done);
      return;
    }
    const real = dialled.socket;
    const bytes = (handle.bytesWritten === 0 && dialled.amend?.(given)) || given;
    socket._unrefTimer?.();
    (handle.bytesWritten as number) += bytes.length;
    // An agent that a proxy has turned away gives a socket that only replays the refusal.
    if (!real.writable) done();
    else if (real.secureConnecting) real.write(bytes, done);
    // Not by its callback, which a mock may keep until the whole request has come.
    else if (real.write(bytes)) done();
    else real.once('drain', done);
  }
  hide(socket, '_writev', (parts: Part[], done: Done) => write(joined(parts), done));
  hide(socket, '_write', (chunk: Part['chunk'], encoding: BufferEncoding, done: Done) =>
    write(joined([{ chunk, encoding }]), done),
  );
  hide(socket, '_final', (done: Done) => {
    if (dialled?.socket.writable) dialled.socket.end(() => done());
    else done();
  });

  socket.on('free', () => {
    if (socket.destroyed || (dialled && !dialled.giveBack)) return;
    const lent = dialled;
    dialled = undefined;
    detach();
    lent?.giveBack?.();
    socket.destroy();
  });

  function attach(given: Dialled): void {
    markReached(given.socket);
    if (closed) return void given.socket.on('error', ignore).destroy();
    dialled = given;
    detach = relay(given.socket, socket, handle);
    if (!closed) waiting?.();
  }
  const fail = (error: Error) => void socket.destroy(error);
  // In a later tick, as with any connect, so that listeners are in place for its events.
  const held = new HeldConnect(socket, () =>
    soon(() => {
      try {
        dial(attach, fail);
      } catch (error) {
        fail(error as Error);
      }
    }),
  );
  held.dialOnWrite();
  return held;
}

/** A handle that answers for the real socket, once there is one. */
function handleOver(real: () => NodeSocket | undefined, onClose: () => void): Handle {
  const pass = (method: 'resume' | 'pause' | 'ref' | 'unref') => () => {
    real()?.[method]?.();
    return 0;
  };
  const facts = Object.entries(TLS_FACTS).map(([name, otherwise]) => [
    name,
    (...args: unknown[]) => {
      const handle = Object(real()?._handle);
      return handle[name] ? handle[name](...args) : otherwise();
    },
  ]);
  return {
    ...idleHandle(onClose),
    ...Object.fromEntries(facts),
    readStart: pass('resume'),
    readStop: pass('pause'),
    ref: pass('ref'),
    unref: pass('unref'),
    getsockname: reporting(() => real()?.address?.()),
    getpeername: reporting(() => {
      const { remoteAddress, remotePort = 0 } = real() ?? {};
      return remoteAddress ? addressOf(remoteAddress, remotePort) : undefined;
    }),
  };
}

/** Makes what happens to `real` happen to `socket`. Returns the function that stops it. */
function relay(real: NodeSocket, socket: NodeSocket, handle: Handle): () => void {
  const isOpen = () => socket._handle === handle;
  const listeners = {
    connect() {
      socket.connecting = false;
      socket.emit('connect');
      socket.emit('ready');
    },
    secureConnect() {
      if (!socket.encrypted || !isOpen()) return;
      for (const key of TLS_FIELDS) Reflect.set(socket, key, real[key]);
      socket.secureConnecting = false;
      socket.emit('secureConnect');
    },
    data(bytes: Buffer) {
      socket._unrefTimer?.();
      (handle.bytesRead as number) += bytes.length;
      if (socket.push(bytes)) return;
      handle.reading = false;
      real.pause();
    },
    end() {
      real.off('close', listeners.close);
      socket.push(null);
      socket.read(0);
    },
    error: (error: Error) => void socket.destroy(error),
    close: () => void (real.errored || !isOpen() || listeners.end()),
  };
  for (const [event, listener] of Object.entries(listeners)) real.on(event, listener);
  // It would close, and forget its certificate, before the app has read the reply.
  const { allowHalfOpen } = real;
  real.allowHalfOpen = true;
  if (!real.connecting) listeners.connect();
  if (!real.connecting && !real.secureConnecting && real.encrypted) listeners.secureConnect();
  return () => {
    real.allowHalfOpen = allowHalfOpen;
    for (const [event, listener] of Object.entries(listeners)) real.off(event, listener);
  };
}
