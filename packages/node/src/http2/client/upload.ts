import type { ClientHttp2Session, ClientHttp2Stream } from 'node:http2';
import { patchMethod } from '@mishap/adapter';
import { overhear } from '../../internals/overhear.ts';
import { type Done, joined, type Part } from '../../internals/socket.ts';
import { writeError } from '../../internals/write-errors.ts';
import { soon } from '../../wire/next-turn.ts';
import type { ChunkSource } from '../../wire/streams.ts';
import type { StreamInput } from '../wire/reading.ts';

/** What a new stream may send before the other side has made room. */
const FIRST_WINDOW = 65_535;

/** Whole bodies that effects send, such as copies, must not use up the real session's `maxSessionMemory`. */
export function inWindows({ read, cancel }: ChunkSource): ChunkSource {
  let rest: Uint8Array | null = null;
  return {
    cancel,
    async read() {
      const chunk = rest?.length ? rest : await read();
      rest = chunk?.subarray(FIRST_WINDOW) ?? null;
      return chunk?.subarray(0, FIRST_WINDOW) ?? null;
    },
  };
}

type Writing = Pick<ClientHttp2Stream, '_write' | '_final'> & {
  _writev(parts: Part[], done: Done): void;
};

/**
 * What the app sends on a stream that is played on a side session. That session sets the app's pace, but
 * takes a few turns, so the first write is taken as it is made. It then leaves with the real request's
 * head, as the app's own would have. A write that a reply overtakes, Node counts against the session for good.
 */
export class StreamUpload {
  private readonly stream: ClientHttp2Stream;
  private readonly undos: (() => void)[];
  private readonly first: Promise<void>;
  /** The start of the first write, until it is read. */
  private start: Buffer | undefined;
  /** How much of what comes by the side session has been read already. */
  private ahead = 0;
  private isConfirmed = false;
  private onConfirmed: (() => void) | undefined;
  /** The latest write's callback. */
  private early: Done | undefined;

  /** Before the app has the stream. */
  constructor(stream: ClientHttp2Stream, session: ClientHttp2Session) {
    const writing = stream as Writing;
    let begin: (() => void) | undefined;
    const take = (parts: Part[], done?: Done) => {
      this.early = done;
      if (begin) this.start = joined(parts, FIRST_WINDOW);
      begin?.();
      begin = undefined;
    };
    this.stream = stream;
    this.first = new Promise((resolve) => {
      begin = resolve;
    });
    this.undos = [
      overhear(stream, ['close'], () => {
        const { early } = this;
        // Node never calls back for a stream that is on no connection. With no fault, one is so only until its session connects.
        if (early && stream.pending && !session.connecting)
          soon(() => early(writeError('ECANCELED')));
        take([]);
        this.confirm();
      }),
      patchMethod(writing, '_write', (write) => (chunk, encoding, done) => {
        take([{ chunk, encoding }], done);
        write.call(stream, chunk, encoding, done);
      }),
      patchMethod(writing, '_writev', (writev) => (parts, done) => {
        take(parts, done);
        writev.call(stream, parts, done);
      }),
      patchMethod(writing, '_final', (final) => (done) => {
        take([]);
        final.call(stream, (error) => {
          if (this.isConfirmed || stream.aborted) done(error);
          else this.onConfirmed = () => done(error);
        });
      }),
    ];
  }

  /** For a stream that goes to the real session after all. */
  letGo(): void {
    for (const undo of this.undos) undo();
    this.start = undefined;
    this.confirm();
  }

  async read(side: Promise<StreamInput>): Promise<Buffer | null> {
    await this.first;
    const { start } = this;
    this.start = undefined;
    if (start?.length) {
      this.ahead = start.length;
      return start;
    }
    const input = await side;
    for (;;) {
      const chunk = await input.read();
      if (!chunk) return null;
      const rest = chunk.subarray(this.ahead);
      this.ahead -= chunk.length - rest.length;
      if (rest.length > 0) return rest;
    }
  }

  /** The app may hang up once it hears that all has been sent, so it hears that no sooner than this. */
  readonly confirm = (): void => {
    const { onConfirmed } = this;
    this.isConfirmed = true;
    this.onConfirmed = undefined;
    if (onConfirmed) soon(onConfirmed);
  };

  /** Confirms once `real` has sent it. But the answer to a request that the app has ended does not overtake that word. */
  finishWith(real: ClientHttp2Stream, sent: Promise<unknown>, isSlowed: boolean): void {
    sent.then(this.confirm);
    if (!isSlowed) real.once('response', () => this.stream.writableEnded && this.confirm());
  }
}
