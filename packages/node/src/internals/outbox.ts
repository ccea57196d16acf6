import { LEAD_IN, needsLeadIn, writeLast } from './blocking-writes.ts';
import type { Surplus } from './byte-counts.ts';
import type { WriteGeneric } from './client-sockets.ts';
import type { Done, NodeSocket, Part } from './socket.ts';

/** What a hooked socket has yet to give the network, and the FIN after it. */
export class Outbox {
  writeBelow: WriteGeneric | undefined;
  /** TLS takes one write at a time. */
  isWriting = false;
  fin: 'due' | 'sent' | 'done' | undefined;
  private socket: NodeSocket;
  private surplus: Surplus;
  private readonly final: NodeSocket['_final'];
  private readonly listener: { holdsWrites(): boolean; drained(): void; ended: Done };
  private readonly unsent: Buffer[] = [];
  private current: Buffer[] = [];

  constructor(socket: NodeSocket, surplus: Surplus, listener: Outbox['listener']) {
    this.socket = socket;
    this.surplus = surplus;
    this.final = socket._final;
    this.listener = listener;
  }

  /** Says whether there is room for more. Until there is, the writer must leave the bytes as they are. */
  send(parts: Buffer[]): boolean {
    const { socket } = this;
    if (this.fin) return true;
    for (const part of parts) this.unsent.push(part);
    if (needsLeadIn(socket) && !this.isWriting && !socket.destroyed && this.listener.holdsWrites())
      this.write([LEAD_IN]);
    this.sendNext();
    return !this.isWriting;
  }

  /** Goes on with the socket that has the connection now. */
  moveTo(heir: NodeSocket): void {
    this.socket = heir;
    this.surplus = { ...this.surplus };
  }

  end(): void {
    this.fin ??= 'due';
    this.sendNext();
  }

  /** The process is ending, so what it has, and what `sendRest` gives it, must reach the kernel now. */
  hurry(sendRest: () => void): void {
    const { socket, isWriting } = this;
    // So that it all gathers.
    this.isWriting = true;
    sendRest();
    this.isWriting = isWriting;
    if (socket.destroyed) return;
    const { current } = this;
    // What is left of it goes out now, and must not again.
    if (isWriting && !socket.encrypted) this.current = [LEAD_IN];
    writeLast(socket, current, this.unsent.splice(0), (bytes) => this.write([bytes]));
    this.sendNext();
  }

  private sendNext(): void {
    if (this.isWriting || this.socket.destroyed) return;
    if (this.unsent.length > 0) this.write(this.unsent.splice(0));
    else if (this.fin === 'due') this.sendFin();
  }

  private write(parts: Buffer[]): void {
    this.current = parts;
    this.isWriting = true;
    for (const part of parts) this.surplus._bytesDispatched -= part.length;
    const many = parts.length > 1;
    const data = many ? parts.map((chunk) => ({ chunk, encoding: 'buffer' }) as never) : parts[0];
    this.writeBelow?.call(this.socket, many, data as Part[], 'buffer', this.onSent);
  }

  private sendFin(): void {
    this.fin = 'sent';
    this.final.call(this.socket, (error) => {
      this.fin = 'done';
      this.listener.ended(error);
    });
  }

  private readonly onSent: Done = (error) => {
    this.isWriting = false;
    this.current = [];
    if (error) return void this.socket.destroy(error);
    this.sendNext();
    if (!this.isWriting) this.listener.drained();
  };
}
