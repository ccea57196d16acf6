import { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { nextTurn } from '../wire/next-turn.ts';

type Done = (error?: Error | null) => void;

/** One end of a connection that exists only in memory. Idle timeouts work as on a real one. */
export class MemorySocket extends Socket {
  /** The real request is waiting for a free socket, which counts against no timeout. */
  queued = false;
  /** Edits the first bytes that are written. */
  editStart: ((bytes: Buffer) => Buffer) | undefined;
  private peer!: MemorySocket;
  /** Finishes the write that the peer has no room for yet. */
  private blocked: Done | undefined;

  static pair(): [client: MemorySocket, server: MemorySocket] {
    const client = new MemorySocket();
    const server = new MemorySocket({ allowHalfOpen: true });
    client.peer = server;
    server.peer = client;
    return [client, server];
  }

  /** Restarts the idle timeout, as traffic does. */
  touch(): void {
    (this as unknown as { _unrefTimer(): void })._unrefTimer();
  }

  _onTimeout(): void {
    if (!this.queued) this.emit('timeout');
  }

  override _read(): void {
    this.peer.unblock();
  }

  override _write(chunk: Buffer | string, encoding: BufferEncoding, done: Done): void {
    this.deliver(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk, done);
  }

  override _writev(
    parts: { chunk: Buffer | string; encoding: BufferEncoding }[],
    done: Done,
  ): void {
    const buffers = parts.map(({ chunk, encoding }) =>
      typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk,
    );
    this.deliver(Buffer.concat(buffers), done);
  }

  override _final(done: Done): void {
    this.deliver(null, done);
  }

  override _destroy(error: Error | null, done: Done): void {
    const { peer } = this;
    peer.unblock();
    // The peer reads what has arrived, and then the end.
    if (!peer.destroyed) nextTurn().then(() => peer.destroyed || peer.push(null));
    super._destroy(error, done);
  }

  override resetAndDestroy(): this {
    return this.destroy();
  }

  private deliver(bytes: Buffer | null, done: Done): void {
    if (this.connecting) return void this.once('connect', () => this.deliver(bytes, done));
    // A turn later, so that neither side's code runs inside the other's, nor starves the timers.
    nextTurn().then(() => {
      const { peer } = this;
      if (this.destroyed || peer.destroyed || bytes?.length === 0) return done();
      this.touch();
      peer.touch();
      this.blocked = done;
      const sent = bytes && (this.editStart?.(bytes) ?? bytes);
      this.editStart = undefined;
      if (peer.push(sent) || !sent) this.unblock();
    });
  }

  private unblock(): void {
    const done = this.blocked;
    this.blocked = undefined;
    done?.();
  }
}

const ADDRESSES = [
  'remoteAddress',
  'remotePort',
  'remoteFamily',
  'localAddress',
  'localPort',
] as const;
const TLS_METHODS = [
  'getPeerCertificate',
  'getPeerX509Certificate',
  'getCipher',
  'getProtocol',
] as const;

/** Gives a socket the addresses and the TLS facts of `real`, or what is known before there is one. */
export function imitate(socket: Socket, real: Partial<TLSSocket>): void {
  const facts: Record<string, unknown> = Object.fromEntries(
    ADDRESSES.map((key) => [key, real[key]]),
  );
  if (real.encrypted) {
    Object.assign(facts, {
      encrypted: true,
      authorized: real.authorized,
      alpnProtocol: real.alpnProtocol ?? false,
    });
    for (const key of TLS_METHODS) facts[key] = real[key]?.bind(real) ?? (() => ({}));
  }
  for (const [key, value] of Object.entries(facts)) {
    Object.defineProperty(socket, key, { value, configurable: true, writable: true });
  }
}
