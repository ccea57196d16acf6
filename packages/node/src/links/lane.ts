import type { End } from '../internals/socket-hook.ts';

/** How many bytes a link holds in one direction before it stops reading, as a kernel's buffers would. */
export const WINDOW: number = 2 ** 20;

/** How many it holds while they only wait out a delay, as a long wire would. A window would cap the bandwidth. */
export const IN_FLIGHT: number = 2 ** 25;

/** The writer may use its buffer again as soon as no more than that is held. */
export const kept = (bytes: Buffer): Buffer =>
  bytes.length > IN_FLIGHT ? bytes : Buffer.from(bytes);

/** A place in a lane, for one request or one reply. */
export interface Parcel {
  next: Parcel | undefined;
  /** What has come before its turn. */
  held: Buffer[] | undefined;
  state: 'waiting' | 'begun' | 'ended' | 'gone';
  onTurn: (() => void) | undefined;
}

/** One direction of a connection. Parcels are filled in any order, and leave in theirs. */
export class Lane {
  held = 0;
  hasRoom = true;
  private allowance: number = Infinity;
  private onSpent: (() => boolean) | undefined;
  private readonly end: End;
  private first: Parcel | undefined;
  private last: Parcel | undefined;
  private lastBegun: Parcel | undefined;
  private isAdvancing = false;
  private fin: 'due' | 'sent' | undefined;
  private ready: Buffer[] | undefined;
  /** Neighbouring parts of one chunk leave as one, so a chunk that passes whole is the same object. */
  private run: Buffer | undefined;
  private from = 0;
  private to = 0;

  constructor(end: End) {
    this.end = end;
  }

  get isEmpty(): boolean {
    return !this.first;
  }

  get isDue(): boolean {
    return Boolean(this.run ?? this.ready) || this.fin === 'due';
  }

  /** A parcel after all the others. */
  open(): Parcel {
    return this.after(this.last);
  }

  /** A parcel that goes ahead of those for which nothing has come yet. */
  squeeze(): Parcel {
    const parcel = this.after(this.lastBegun);
    this.begin(parcel);
    this.lastBegun = parcel;
    return parcel;
  }

  after(before: Parcel | undefined): Parcel {
    const next = before ? before.next : this.first;
    const parcel: Parcel = { next, held: undefined, state: 'waiting', onTurn: undefined };
    if (before) before.next = parcel;
    else this.first = parcel;
    if (!next) this.last = parcel;
    return parcel;
  }

  /** Calls `then` once all that is ahead of the parcel has left. */
  onTurn(parcel: Parcel, then: () => void): void {
    const before = parcel.onTurn;
    if (parcel === this.first || parcel.state === 'gone') then();
    else parcel.onTurn = before ? () => [before(), then()] : then;
  }

  /** Something has come for the parcel, even if it is not written yet. */
  begin(parcel: Parcel): void {
    if (parcel.state !== 'waiting') return;
    parcel.state = 'begun';
    if (parcel !== this.first || !this.lastBegun) this.lastBegun = parcel;
  }

  write(parcel: Parcel, bytes: Buffer, from = 0, to: number = bytes.length): void {
    if (from === to) return;
    this.begin(parcel);
    if (parcel === this.first) return void this.pass(bytes, from, to);
    parcel.held ??= [];
    parcel.held.push(kept(bytes.subarray(from, to)));
    this.held += to - from;
  }

  close(parcel: Parcel): void {
    if (parcel.state === 'gone') return;
    parcel.state = 'ended';
    if (parcel === this.first) this.advance();
  }

  /** Sends a FIN in the parcel's place. */
  finish(parcel: Parcel): void {
    this.onTurn(parcel, () => this.shut());
    this.close(parcel);
  }

  /** Sends a FIN after what has passed already. */
  shut(): void {
    this.fin ??= 'due';
  }

  /** Lets only so many more bytes pass. `onSpent` hears of one too many, and says whether the limit holds. */
  limit(bytes: number, onSpent?: () => boolean): void {
    this.allowance = bytes;
    this.onSpent = onSpent;
  }

  /** Lets bytes through now, whatever the parcels. */
  pass(bytes: Buffer, from = 0, to: number = bytes.length): void {
    if (this.fin) return;
    if (to - from > this.allowance && !this.onSpent?.()) this.allowance = Infinity;
    const size = Math.min(to - from, this.allowance);
    this.allowance -= size;
    if (bytes === this.run && from === this.to) this.to += size;
    else if (size > 0) {
      this.cut();
      this.run = bytes;
      this.from = from;
      this.to = from + size;
    }
  }

  /** Hands what has passed to the end. The app's code may run inside this. */
  flush(): void {
    this.cut();
    const { ready } = this;
    if (ready) {
      this.ready = undefined;
      this.hasRoom = this.end.write(ready);
    }
    if (this.fin !== 'due') return;
    this.fin = 'sent';
    this.end.end();
  }

  private cut(): void {
    const { run, from, to } = this;
    if (!run) return;
    const bytes = to - from === run.length ? run : run.subarray(from, to);
    if (this.ready) this.ready.push(bytes);
    else this.ready = [bytes];
    this.run = undefined;
  }

  private advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    for (let gone = this.first; gone?.state === 'ended'; gone = this.first) {
      gone.state = 'gone';
      if (gone === this.lastBegun) this.lastBegun = undefined;
      this.first = gone.next;
      gone.next = undefined;
      if (this.first) this.giveTurn(this.first);
      else this.last = undefined;
    }
    this.isAdvancing = false;
  }

  private giveTurn(parcel: Parcel): void {
    const { held, onTurn } = parcel;
    parcel.held = parcel.onTurn = undefined;
    onTurn?.();
    for (const bytes of held ?? []) {
      this.held -= bytes.length;
      this.pass(bytes);
    }
  }
}
