import dns from 'node:dns';
import { isIP, type LookupFunction, Socket, type TcpNetConnectOpts } from 'node:net';
import { type Peer, patchMethod } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { isMockedConnect } from './mocks.ts';
import { isOwn } from './own-connections.ts';
import type { Handle, NodeSocket } from './socket.ts';

/** Goes on with a connect that was paused, with another lookup if need be. */
export type Dial = (lookup?: LookupFunction) => void;

/** A connect that the app has asked for. One of its two functions is to be called at once. */
export interface Attempt {
  lookup: LookupFunction | undefined;
  pass(): void;
  /** Lets Node check the options and set the socket up, and stops it just before it would use the network. */
  pause(): Dial;
}

export interface ConnectRequest {
  oncomplete(status: number, handle: Handle, request: this, reads: false, writes: false): void;
}

type Options = Partial<TcpNetConnectOpts & { path: string }>;
type Connects = Record<string, (request: ConnectRequest, ...address: unknown[]) => number>;

export function interceptConnects(
  onConnect: (socket: NodeSocket, peer: Peer, attempt: Attempt) => void,
): () => void {
  type Connect = (this: NodeSocket, ...args: unknown[]) => Socket;
  return patchMethod(
    Socket.prototype as { connect: Connect },
    'connect',
    (connect) =>
      function (...args) {
        // `net.connect` hands its arguments on in one array, which it marks with a symbol.
        const [first] = args;
        const isPacked = Array.isArray(first) && Object.getOwnPropertySymbols(first).length > 0;
        const given = isPacked ? first : args;
        const options = optionsOf(given);
        const peer = peerOf(options);
        if (isOwn(this) || isMockedConnect(options) || !peer) return connect.apply(this, args);
        const pass = () => void connect.apply(this, args);
        const withLookup = (lookup: LookupFunction) =>
          connect.call(this, { ...options, lookup }, given.at(-1));
        const pause = () =>
          isIP(peer.host) ? pauseHandle(this, pass) : pauseLookup(this, options.lookup, withLookup);
        onConnect(this, peer, { lookup: options.lookup, pass, pause });
        return this;
      },
  );
}

function optionsOf([first, second]: unknown[]): Options {
  if (Object(first) === first) return first as Options;
  if (typeof first === 'string' && !(Number(first) >= 0)) return { path: first };
  return { port: first as number, host: typeof second === 'string' ? second : undefined };
}

/** A Unix socket's peer is `localhost`, with port 0. Options that Node will refuse may have none. */
function peerOf({ path, host, port, lookup }: Options): Peer | undefined {
  if (path) return { host: 'localhost', port: 0 };
  const isSound = /^(string|number)$/.test(typeof port) && typeof (lookup ?? ignore) === 'function';
  return isSound && Number(port) > 0
    ? { host: `${host || 'localhost'}`, port: Number(port) }
    : undefined;
}

/** Node gives an address to the handle in the next tick. */
function pauseHandle(socket: NodeSocket, connect: () => void): Dial {
  connect();
  const handle = socket._handle as Handle & Connects;
  let resume: () => void = ignore;
  const undos = ['connect', 'connect6'].map((key) =>
    patchMethod(Object(handle) as Connects, key, () => (request, ...address) => {
      resume = () => {
        const status = handle[key]?.(request, ...address);
        if (status) request.oncomplete(status, handle, request, false, false);
      };
      return 0;
    }),
  );
  return () => {
    for (const undo of undos) undo();
    resume();
  };
}

function pauseLookup(
  socket: NodeSocket,
  own: LookupFunction | undefined,
  connect: (lookup: LookupFunction) => void,
): Dial {
  let asked: Parameters<LookupFunction> | undefined;
  connect((...args) => {
    // It throws for bad options, and asks nobody about an address.
    if (!own) dns.lookup('127.0.0.1', args[1], ignore);
    asked = args;
  });
  return (lookup = own ?? dns.lookup) => {
    try {
      if (asked) lookup(...asked);
    } catch (error) {
      socket.destroy(error as Error);
    }
  };
}
