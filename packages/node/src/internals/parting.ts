import type { Duplex } from 'node:stream';
import { patchMethod } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { nextTurn } from '../wire/next-turn.ts';
import { LEAD_IN, needsLeadIn, writeLast } from './blocking-writes.ts';
import { isExiting } from './exiting.ts';
import { leavesConnection, outliveSocket } from './heir.ts';
import { forgetHolder, type Holder, hurryAtExit, hurryAtSignal } from './last-chance.ts';
import { mocksConnections } from './mocks.ts';
import type { NodeSocket, Part } from './socket.ts';

/** A request, some of which may have been acknowledged and not yet sent. */
export interface Unsent {
  /** Whether that is so, and the request has a body. */
  isUploading(): boolean;
  /** Gives the bytes that are yet to be written to its connection, if they are to be. */
  takeRest(): Buffer | undefined;
}

export interface OpenWrite {
  bytes: Buffer;
  onDone?(): void;
}

interface Tap {
  socket: NodeSocket;
  server: Duplex;
  write: OpenWrite | undefined;
  takesMore: boolean;
  send(bytes: Buffer, done: () => void): void;
}

/**
 * Sends the rest of a request when an app that has been told that it is out leaves without waiting for
 * the reply: by hanging up at that word, or as its process ends.
 */
export class Parting implements Holder {
  private readonly tap: Tap;
  private readonly unsent: Unsent;
  /** Whether the app may have been told of bytes that the next write leaves behind. */
  private mayOwe = false;
  /** Whether the app has heard of a write in this turn. */
  private isInTurn = false;
  private unpatch: (() => void) | undefined;

  constructor(tap: Tap, unsent: Unsent) {
    this.tap = tap;
    this.unsent = unsent;
    if (!tap.socket.encrypted) return;
    patchMethod(tap.server, 'write', (write) => (...args) => {
      if (this.wantsLeadIn) write.call(tap.server, LEAD_IN, 'binary');
      return write.apply(tap.server, args as never);
    });
  }

  private get wantsLeadIn(): boolean {
    const { socket, write, takesMore } = this.tap;
    return this.mayOwe && !write && takesMore && this.holdsWrites && needsLeadIn(socket);
  }

  get holdsWrites(): boolean {
    return this.unsent.isUploading();
  }

  hurry(): void {
    const { tap } = this;
    const rest = this.takeRest();
    if (!rest) return;
    const current = tap.write ? [tap.write.bytes] : [];
    const next = [...queuedIn(tap.server), rest];
    forgetHolder(this);
    writeLast(tap.socket, current, next, (bytes) => tap.send(bytes, ignore));
  }

  /** Call it before each write is acknowledged. */
  acknowledging(): void {
    const { socket } = this.tap;
    this.mayOwe = true;
    if (this.isInTurn) return;
    this.isInTurn = true;
    nextTurn().then(() => {
      this.isInTurn = false;
    });
    hurryAtExit(this);
    hurryAtSignal(this);
    this.unpatch ??= patchMethod(socket, '_destroy', (destroy) => (error, done) => {
      if (isExiting()) this.hurry();
      else if (this.isInTurn) this.hangUp(error);
      destroy.call(socket, error, done);
    });
  }

  end(): void {
    this.unpatch?.();
    forgetHolder(this);
  }

  private hangUp(error: Error | null): void {
    const { socket, server } = this.tap;
    const rest = this.takeRest();
    if (!rest) return;
    this.mayOwe = false;
    if (rest.length > 0) server.write(rest);
    const { write } = this.tap;
    if (!write || mocksConnections() || !leavesConnection(socket, error)) return;
    const last = Buffer.concat(queuedIn(server));
    const end = outliveSocket(socket);
    write.onDone = () => end(last);
    server.destroy();
  }

  private takeRest(): Buffer | undefined {
    return this.tap.takesMore ? this.unsent.takeRest() : undefined;
  }
}

/** What waits behind the write that is under way. */
const queuedIn = (stream: Duplex): Buffer[] =>
  Object(stream).writableBuffer.map(({ chunk }: Part) => chunk);
