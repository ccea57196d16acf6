import { isIP } from 'node:net';
import { type Peer, patchMethod } from '@mishap/adapter';
import { CertificateChecks } from './certificate-checks.ts';
import { addressOf, idleHandle, reporting } from './idle-handle.ts';
import { type Handle, type NodeSocket, unguardHandshake } from './socket.ts';

/** How far a connection gets. */
export type ConnectStage = 'start' | 'lookup' | 'connect' | 'secureConnect';

type Emitter = { emit(event: string, ...args: unknown[]): boolean };

const EVENTS = ['lookup', 'connectionAttempt', 'connect', 'ready', 'secureConnect'];
const LOOPBACK = '127.0.0.1';
const FIRST_EPHEMERAL_PORT = 49_152;

/**
 * Makes a socket whose connect is put off look and sound connected, so that the client sends its
 * request and its timeouts run. `end` takes that back, just before the real connect.
 */
export class PretendedConnect {
  readonly checks: CertificateChecks;
  private readonly socket: NodeSocket;
  private readonly realHandle: Handle | null;
  private readonly heard = new Set<unknown>();
  private readonly undos: (() => void)[] = [];

  constructor(socket: NodeSocket) {
    this.socket = socket;
    this.realHandle = socket._handle;
    this.checks = new CertificateChecks(socket);
  }

  /** `peer` is nothing for a Unix socket. `unconcerned` are listeners that only a real lookup concerns. */
  begin(peer: Peer | undefined, upTo: ConnectStage, unconcerned: readonly unknown[]): void {
    const { socket, realHandle } = this;
    const address = peer && isIP(peer.host) ? peer.host : LOOPBACK;
    socket._handle = {
      ...idleHandle(() => realHandle?.close()),
      getpeername: reporting(() => peer && addressOf(address, peer.port)),
      getsockname: reporting(
        () => peer && addressOf(isIP(address) === 6 ? '::1' : LOOPBACK, FIRST_EPHEMERAL_PORT),
      ),
    };
    // Node takes a handle that is no TCP for a mistake.
    this.undos.push(patchMethod(socket, 'resetAndDestroy', () => () => socket.destroy()));

    if (upTo === 'start') return;
    if (peer && !isIP(peer.host)) {
      this.announce('lookup', [null, address, 4, peer.host], unconcerned);
      this.announce('connectionAttempt', [address, peer.port, 4], unconcerned);
    }
    if (upTo === 'lookup') return;
    socket.connecting = false;
    socket._sockname = null;
    socket._unrefTimer?.();
    this.announce('connect');
    this.announce('ready');
    if (upTo === 'secureConnect' && socket.encrypted && !socket.destroyed) this.shakeHands();
  }

  end(): void {
    const { socket, heard } = this;
    for (const undo of this.undos) undo();
    Object.assign(socket, { _handle: this.realHandle, connecting: true });
    for (const key of ['_peername', '_sockname'] as const) if (socket[key]) socket[key] = null;
    // Nobody is told twice that the socket has connected.
    const undo = patchMethod(socket as Emitter, 'emit', (emit) => (event, ...args) => {
      if (!EVENTS.includes(event)) return emit.call(socket, event, ...args);
      if (event === (socket.encrypted ? 'secureConnect' : 'ready')) undo();
      for (const listener of socket.rawListeners(event))
        if (!heard.has(listener)) listener.apply(socket, args);
      return true;
    });
    // Node would start to read only if nobody had asked it to before.
    socket.once('connect', () => socket._read(socket.readableHighWaterMark));
  }

  private announce(event: string, args: unknown[] = [], except: readonly unknown[] = []): void {
    const { socket } = this;
    if (socket.destroyed) return;
    for (const listener of socket.rawListeners(event)) {
      if (except.includes(listener)) continue;
      this.heard.add(listener);
      listener.apply(socket, args);
    }
  }

  private shakeHands(): void {
    const { socket } = this;
    const { alpnProtocol, servername } = socket;
    const guard = unguardHandshake(socket);
    const name = Object(this.realHandle).getServername?.() ?? false;
    Object.assign(socket, { authorized: true, secureConnecting: false });
    Object.assign(socket, { alpnProtocol: false, servername: name });
    this.undos.push(() => {
      if (guard) socket.prependListener('end', guard);
      Object.assign(socket, { authorized: false, secureConnecting: true });
      Object.assign(socket, { alpnProtocol, servername });
    });
    for (const listener of this.checks.pretend()) this.heard.add(listener);
  }
}
