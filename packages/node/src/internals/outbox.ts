import type { Surplus } from './byte-counts.ts';
import type { WriteGeneric } from './client-sockets.ts';
import type { Done, NodeSocket, Part } from './socket.ts';

/** The most that is gathered. More gains nothing, and the server could be working meanwhile. */
const BURST = 2 ** 13;
/** Writes in a burst's first batch. Each next one is twice that: one batch alone would have the two sides take turns. */
const FIRST_BATCH = 2;

const gathering: Outbox[] = [];
/** Unlike `nextTick` and `queueMicrotask`, no fake timers stand in for a promise. */
const SETTLED = Promise.resolve();

function sendGathered(): void {
  for (const outbox of gathering.splice(0)) outbox.endBurst();
}

/** What a hooked socket has yet to give the network, and the FIN after it. */
export class Outbox {
  writeBelow: WriteGeneric | undefined;
  /** TLS takes one write at a time. */
  isWriting = false;
  fin: 'due' | 'sent' | 'done' | undefined;
  private readonly socket: NodeSocket;
  private readonly surplus: Surplus;
  private readonly final: NodeSocket['_final'];
  private readonly listener: { drained(): void; ended: Done };
  private unsent: Buffer[] = [];
  /** How many more bytes may be gathered. */
  private room = 0;
  private batch = FIRST_BATCH;

  constructor(socket: NodeSocket, surplus: Surplus, listener: Outbox['listener']) {
    this.socket = socket;
    this.surplus = surplus;
    this.final = socket._final;
    this.listener = listener;
  }

  /** Makes the small writes from now until a microtask leave in few system calls. */
  gather(): void {
    if (this.room > 0 || this.isWriting || Object(process)._exiting) return;
    this.room = BURST;
    if (gathering.push(this) > 1) return;
    SETTLED.then(sendGathered);
    if (process.listenerCount('exit', sendGathered) === 0) process.on('exit', sendGathered);
  }

  endBurst(): void {
    this.batch = FIRST_BATCH;
    this.release();
  }

  /** Sends what it has gathered, even if the app is destroying the socket. */
  release(): void {
    if (this.room <= 0) return;
    this.room = 0;
    if (this.unsent.length > 0) this.write([Buffer.concat(this.unsent)]);
  }

  /** `areLent`: the writer may change the bytes once there is room again. Says whether there is. */
  send(parts: Buffer[], areLent: boolean): boolean {
    if (this.fin) return true;
    if (this.room === 0 && !this.isWriting && !this.socket.destroyed) {
      this.write(parts);
      return !this.isWriting;
    }
    for (const part of parts) {
      if (part.length < this.room) this.room -= part.length;
      else this.release();
      this.unsent.push(areLent && this.room > 0 ? Buffer.from(part) : part);
    }
    if (this.room === 0) this.sendNext();
    else if (this.unsent.length >= this.batch) {
      this.batch *= 2;
      this.release();
    }
    return !this.isWriting;
  }

  end(): void {
    this.release();
    this.fin ??= 'due';
    this.sendNext();
  }

  private sendNext(): void {
    if (this.isWriting || this.socket.destroyed) return;
    if (this.unsent.length > 0) this.write(this.unsent);
    else if (this.fin === 'due') this.sendFin();
  }

  private write(parts: Buffer[]): void {
    if (this.unsent.length > 0) this.unsent = [];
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
    if (error) return void this.socket.destroy(error);
    this.sendNext();
    if (!this.isWriting) this.listener.drained();
  };
}
