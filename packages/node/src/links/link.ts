import { nextTurn } from '../wire/next-turn.ts';
import { Calls } from './calls.ts';
import { type Codec, rawRequest } from './codec.ts';
import { watchRules } from './healing.ts';
import { IN_FLIGHT, WINDOW } from './lane.ts';
import { endedBy, Line } from './line.ts';
import { LinkReplies } from './replies.ts';
import { Requests } from './requests.ts';
import type { LinkSite } from './site.ts';

/** Milliseconds after a client has gone at which its delays are cut short, since they keep the process alive. */
const DELAYS_END = 5000;
/** And at which what is still held is given up. */
const GIVING_UP = 60_000;

/**
 * One connection, as a row of calls. They are judged as they come, so their delays overlap, but they are
 * sent and answered in order. It is the same in a process and in the proxy.
 */
export class Link extends Line {
  readonly replies: LinkReplies = new LinkReplies(this);
  readonly calls: Calls = new Calls(this, this.replies);
  readonly requests: Requests;
  private stopLingering: (() => void) | undefined;

  /** `isMidway`: the connection was open before Mishap met it. */
  constructor(site: LinkSite, options: { codec?: Codec | undefined; isMidway?: boolean }) {
    super(site, options.codec);
    this.requests = new Requests(this, this.calls, options.isMidway ?? false);
  }

  /** Whether it holds nothing, so that the connection could go on without it. */
  get isQuiet(): boolean {
    const { up, down, requests, replies } = this;
    const isHolding =
      requests.isHolding || replies.isHolding || up.held + down.held > 0 || up.isDue || down.isDue;
    return this.isClosed || (!this.calls.isAnyTaken && !isHolding);
  }

  /** Whether writes that are yet to be sent are held here. One that hangs never is. */
  get holdsWrites(): boolean {
    const { up, calls } = this;
    const isHolding =
      this.requests.isHolding || (calls.hasTaken && (!up.isEmpty || up.isDue || !up.hasRoom));
    return isHolding && !this.isClosed && !calls.isStuck;
  }

  /** Judges the connect, and dials unless effects take that over. */
  connect(): void {
    if (this.isNamed('tcp') || this.isWatched)
      this.calls.judge(rawRequest('CONNECT'), Buffer.alloc(0));
    if (!this.calls.isAnyTaken) this.site.dial();
  }

  /** `parts` are one write, and `null` is the client's FIN. */
  fromClient(parts: Buffer[] | null): void {
    if (this.isClosed) return;
    if (parts) this.requests.read(parts);
    else {
      this.requests.letGo();
      this.up.finish(this.up.open());
    }
    if (this.codec?.isSkipped) this.replies.skipUnanswered();
    this.up.flush();
    // The app must not read inside its own write.
    if (this.down.isDue) this.flushSoon();
    this.pace();
  }

  fromServer(bytes: Buffer | null): void {
    if (this.isClosed) return;
    if (bytes) this.replies.read(bytes);
    else {
      this.replies.letGo(endedBy('closed'));
      this.down.finish(this.down.squeeze());
    }
    this.down.flush();
    if (this.up.isDue) this.up.flush();
    this.pace();
  }

  /** Gives the client bytes of no call, between two replies. */
  push(bytes: Buffer): Promise<void> {
    this.replies.endOpenReply();
    const place = this.down.squeeze();
    this.down.write(place, bytes);
    this.down.close(place);
    return this.flushSoon();
  }

  /** Ends the faults of a scenario that has left the site. */
  heal(): void {
    this.calls.heal();
    if (this.site.scenarios.length > 0) return;
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.replies.endOpenReply();
    if (this.down.isDue) this.flushSoon();
  }

  /**
   * The client has destroyed its socket. Says whether writes that it was told had left are still held, in which
   * case their effects go on. A write that hangs is lost with the connection.
   */
  outlive(): boolean {
    const { calls } = this;
    if (!this.holdsWrites) return false;
    this.stopLingering = watchRules((elapsed) => {
      if (calls.isStuck || elapsed >= GIVING_UP) this.failNow('reset');
      else if (elapsed >= DELAYS_END) calls.release();
    });
    return true;
  }

  /** The process is ending, so what is only being delayed or slowed leaves now. */
  hurry(): void {
    if (this.isClosed) return;
    if (this.requests.isHolding) this.requests.letGo();
    this.calls.hurry();
    this.up.flush();
  }

  close(error?: Error | null): void {
    const { up, down, site } = this;
    if (this.isClosed) return;
    this.isClosed = true;
    this.stopLingering?.();
    for (const lane of [up, down]) {
      lane.shut();
      this.drained(lane);
    }
    this.requests.letGo();
    this.replies.letGo(error ?? endedBy('closed'));
    // After the calls that were waiting for the server have heard of the error.
    nextTurn().then(() => this.calls.abort());
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    site.client.listen(true);
    site.server.listen(true);
    site.onQuiet?.();
  }

  dropCodec(why: string): void {
    // With no codec, an injected reply could not be put in its place.
    const isStuck = this.calls.isAnyAnswered;
    this.warnOfCodec(
      `${why}, so that connection ${isStuck ? 'is reset in the middle of a fault' : 'goes on as plain TCP'}`,
    );
    this.codec = undefined;
    if (isStuck) return void this.failNow('reset');
    this.replies.letGo();
    this.requests.letGo();
  }

  pace(): void {
    const { up, down, replies, site } = this;
    if (this.isClosed) return;
    const room = this.calls.isDelaying ? IN_FLIGHT : WINDOW;
    site.client.listen(up.hasRoom && up.held + this.unsent.held <= room);
    // Bytes that arrive restart the app's idle timeout, so none are read ahead unless a later call needs them.
    const ahead = replies.isOwed ? WINDOW : 0;
    const isFull = down.held > WINDOW && (this.calls.isAnyTaken || !replies.isMidReply);
    site.server.listen(down.hasRoom && this.unread.held <= ahead && !isFull);
  }
}
