import type { Socket } from 'node:net';
import { hide, patchMethod } from '@mishap/adapter';
import { privateField } from './socket.ts';

const SPOKEN_FOR = Symbol.for('mishap.awaitsServer');
const SPOKEN_BENEATH = Symbol.for('mishap.awaitsServerBeneath');

/** While effects play on a socket, only they know whether a real server is being waited for. */
export function speakFor(socket: Socket, awaitsServer: (() => boolean) | undefined): void {
  hide(socket, SPOKEN_FOR, awaitsServer);
}

/** The same for calls below HTTP, which gives way to the above. It gives nothing where it does not know. */
export function speakBeneath(
  socket: Socket,
  awaitsServer: (() => boolean | undefined) | undefined,
): void {
  hide(socket, SPOKEN_BENEATH, awaitsServer);
}

type OpenSocket = Socket & {
  [SPOKEN_FOR]?: () => boolean;
  [SPOKEN_BENEATH]?: () => boolean | undefined;
  /** Set on a connection that a server accepted. */
  server?: object;
  secureConnecting?: boolean;
  /** The node:http request that has it. */
  _httpMessage?: { res?: { complete: boolean } } | null;
};

/** The requests that libuv is working on, and the handles that keep the process alive. */
interface Active {
  _getActiveRequests(): object[];
  _getActiveHandles(): object[];
}

export interface Waiting {
  /** Whether something outside the event loop owes the process an answer. */
  isOwed(): boolean;
  /** Whether any I/O has completed since this was last asked. */
  wasStirred(): boolean;
  /** From now on, no connection counts that is waiting now, as one does that takes jobs from a queue. */
  excuse(): void;
  stop(): void;
}

/** The kinds of async resource that are not I/O. */
const INWARD = new Set(['PROMISE', 'Timeout', 'TickObject', 'Microtask']);

/**
 * Watches for the process to wait on the outside. A server of its own, an idle connection and a child
 * that was running already, such as a test's server, do not count.
 */
export function watchWaiting(): Waiting {
  const { Socket } = process.getBuiltinModule('node:net');
  const hooks = process.getBuiltinModule('node:async_hooks');
  // Jest's sandbox has a copy of `process`, with the same functions.
  const active = process as unknown as Active;
  const earlier = new Set(active._getActiveHandles());
  /** How much each socket had read when it was last written to. */
  const readAtWrite = new WeakMap<object, number>();
  const io = new WeakSet<object>();
  const excused = new WeakSet<object>();
  let stirred = false;

  type Writing = { _writeGeneric(this: Socket, ...args: unknown[]): unknown };
  const unpatch = patchMethod(
    Socket.prototype as unknown as Writing,
    '_writeGeneric',
    (write) =>
      function (...args) {
        readAtWrite.set(this, this.bytesRead);
        stirred ||= this.readable;
        return write.apply(this, args);
      },
  );
  const hook = hooks.createHook({
    init(_id, type, _trigger, resource) {
      if (!INWARD.has(type)) io.add(resource);
    },
    before() {
      stirred ||= io.has(hooks.executionAsyncResource());
    },
  });
  hook.enable();

  function awaitsPeer(socket: OpenSocket): boolean {
    const spoken = socket[SPOKEN_FOR]?.() ?? socket[SPOKEN_BENEATH]?.();
    if (spoken !== undefined) return spoken;
    if (socket.connecting || socket.secureConnecting) return true;
    if (socket.server || !socket.readable || socket.readableLength > 0) return false;
    const session = sessionOf(socket);
    // Streams that effects play are there too, under keys that are no ids.
    if (session)
      return [...Object(privateField(session, 'state')).streams.keys()].some(Number.isInteger);
    // HTTP clients let the process end while a connection is idle, so this one carries a call.
    if (socket._httpMessage) return !socket._httpMessage.res?.complete && !socket.isPaused();
    // undici also keeps the process alive for a call that effects hold in its queue, and that it has not sent.
    const client = privateField(socket, 'client') as object | undefined;
    if (client)
      return (
        privateField(client, 'pending index') !== (privateField(client, 'running index') ?? -1)
      );
    // A write from before the watch was not seen.
    return readAtWrite.has(socket)
      ? readAtWrite.get(socket) === socket.bytesRead
      : socket.bytesWritten > 0 && socket.bytesRead === 0;
  }

  return {
    isOwed() {
      if (active._getActiveRequests().length > 0) return true;
      const handles = active._getActiveHandles();
      const sockets = handles.filter((handle): handle is OpenSocket => handle instanceof Socket);
      // What a server in this process waits for shows by itself.
      const own = new Set(sockets.flatMap((one) => (one.server ? `${one.localPort}` : [])));
      const isOwn = ({ remotePort, remoteAddress, localAddress }: Socket) =>
        remotePort && remoteAddress === localAddress && own.has(`${remotePort}`);
      return (
        sockets.some((socket) => awaitsPeer(socket) && !isOwn(socket) && !excused.has(socket)) ||
        handles.some((handle) => 'pid' in handle && !earlier.has(handle))
      );
    },
    excuse() {
      for (const one of active._getActiveHandles())
        if (one instanceof Socket && awaitsPeer(one)) excused.add(one);
    },
    wasStirred() {
      const was = stirred;
      stirred = false;
      return was;
    },
    stop() {
      hook.disable();
      unpatch();
    },
  };
}

/** The connections that the process has opened, and that keep it alive. */
export function openConnections(): { handle: object; localPort: number | undefined }[] {
  const { Socket } = process.getBuiltinModule('node:net');
  return (process as unknown as Active)
    ._getActiveHandles()
    .filter((one): one is OpenSocket => one instanceof Socket && Boolean(one.remotePort))
    .flatMap((one) =>
      one.server ? [] : { handle: Object(one)._handle, localPort: one.localPort },
    );
}

/** The session of node:http2 that has the socket. Node 20 to 26 fail to export the symbol for it. */
export function sessionOf(socket: Socket): object | undefined {
  return privateField(socket, 'kBoundSession') ?? Object(socket).undefined;
}
