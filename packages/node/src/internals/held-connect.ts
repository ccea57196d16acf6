import { isIP, Socket, type TcpNetConnectOpts } from 'node:net';
import { type Peer, patchMethod } from '@mishap/adapter';
import { type ConnectStage, PretendedConnect } from './pretended-connect.ts';
import type { Done, NodeSocket } from './socket.ts';

const HELD = new WeakMap<object, HeldConnect>();

const UNCHECKABLE =
  'mishap: the certificate was asked for after awaiting secureConnect, while a fault still held the ' +
  'connection back, so the request is not sent. Check it in the listener itself, or in checkServerIdentity';

/** A socket's connect, put off until something needs the network. */
export class HeldConnect {
  readonly socket: NodeSocket;
  private readonly connect: () => void;
  private pretended: PretendedConnect | undefined;
  /** The agent's own listeners, such as a filter against private addresses. */
  private lookupListeners: unknown[] = [];
  private stopDiallingOnWrite: (() => void)[] | undefined;

  constructor(socket: NodeSocket, connect: () => void) {
    this.socket = socket;
    this.connect = connect;
    socket.connecting = true;
    HELD.set(socket, this);
  }

  static of(socket: object): HeldConnect | undefined {
    return HELD.get(socket);
  }

  /** Whether another request may have the socket. A check that is put off would end only its own. */
  get reusable(): boolean {
    const checks = this.pretended?.checks;
    return Boolean(checks && !checks.waiting && !checks.missed);
  }

  /** Call it once the agent has set the socket up, and before a request has. */
  noteAgentListeners(): void {
    const { socket } = this;
    this.lookupListeners = ['lookup', 'connectionAttempt'].flatMap((event) =>
      socket.rawListeners(event),
    );
  }

  pretend(peer: Peer | undefined, upTo: ConnectStage): void {
    if (this.pretended || this.socket.destroyed) return;
    this.pretended = new PretendedConnect(this.socket);
    this.pretended.begin(peer, upTo, this.lookupListeners);
  }

  dial(): void {
    const { socket, pretended } = this;
    // Connecting would bring a destroyed socket back to life.
    if (!HELD.delete(socket) || socket.destroyed) return;
    for (const stop of this.stopDiallingOnWrite ?? []) stop();
    if (pretended?.checks.missed) return void socket.destroy(new Error(UNCHECKABLE));
    pretended?.end();
    try {
      this.connect();
    } catch (error) {
      socket.destroy(error as Error);
    }
  }

  /** For a socket that may go to a request which no scenario looks at. */
  dialOnWrite(): void {
    const socket = this.socket as unknown as Record<string, (...args: unknown[]) => void>;
    this.stopDiallingOnWrite ??= ['_write', '_writev'].map((key) =>
      patchMethod(socket, key, () => (...args) => {
        this.dial();
        if (this.socket.destroyed) (args.at(-1) as Done)(this.socket.errored);
        else socket[key]?.(...args);
      }),
    );
  }
}

let holding = 0;

/** Whether an agent is making a connection right now. A request of its own is part of that. */
export const isMakingConnection = (): boolean => holding > 0;

/**
 * Runs `create`, and puts off each connect that it makes. Node has no other way to get a socket, with
 * its TLS settings and its agent's listeners, that has not yet touched the network.
 */
export function holdConnects(create: () => void): HeldConnect[] {
  const { prototype } = Socket;
  const connect = prototype.connect as (...args: unknown[]) => Socket;
  const held: HeldConnect[] = [];
  prototype.connect = function (this: NodeSocket, ...args: unknown[]) {
    if (!isSound([args[0]].flat()[0])) return connect.apply(this, args);
    held.push(new HeldConnect(this, () => connect.apply(this, args)));
    return this;
  };
  holding++;
  try {
    create();
    return held;
  } catch (error) {
    for (const each of held) each.socket.destroy();
    throw error;
  } finally {
    holding--;
    prototype.connect = connect;
  }
}

/** Node throws at once for options that are not, and the caller should see that. */
export function isSound(first: unknown): boolean {
  if (typeof first !== 'object') return true;
  const { port, localAddress, localPort, lookup, path } = Object(first) as TcpNetConnectOpts & {
    path?: string;
  };
  if (path) return typeof path === 'string';
  return (
    Number(port) === (Number(port) & 0xffff) &&
    (!localAddress || isIP(localAddress) > 0) &&
    (!localPort || typeof localPort === 'number') &&
    (lookup == null || typeof lookup === 'function')
  );
}
