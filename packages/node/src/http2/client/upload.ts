import type { ClientHttp2Stream } from 'node:http2';
import { patchMethod } from '@mishap/adapter';
import { type Done, joined, type Part } from '../../internals/socket.ts';
import type { StreamInput } from '../wire/reading.ts';

/** What a new stream may send before the other side has made room. */
const FIRST_WINDOW = 65_535;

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
  private readonly input: Promise<StreamInput>;
  private first: Promise<Buffer | undefined> | undefined;
  /** How much of what comes by the side session has been read already. */
  private ahead = 0;
  private sent: Promise<unknown> | undefined;

  /** The stream must not have started. */
  constructor(stream: ClientHttp2Stream, input: Promise<StreamInput>) {
    const writing = stream as Writing;
    this.stream = stream;
    this.input = input;
    this.first = new Promise((resolve) => {
      function take(parts: Part[]): void {
        for (const undo of undos) undo();
        resolve(joined(parts, FIRST_WINDOW));
      }
      const undos = [
        patchMethod(writing, '_write', (write) => (chunk, encoding, done) => {
          take([{ chunk, encoding }]);
          write.call(stream, chunk, encoding, done);
        }),
        patchMethod(writing, '_writev', (writev) => (parts, done) => {
          take(parts);
          writev.call(stream, parts, done);
        }),
      ];
      stream.once('close', () => resolve(undefined));
      patchMethod(writing, '_final', (final) => (done) => {
        resolve(undefined);
        final.call(stream, (error) =>
          this.sent && !stream.aborted ? this.sent.then(() => done(error)) : done(error),
        );
      });
    });
  }

  async read(): Promise<Buffer | null> {
    const first = await this.first;
    this.first = undefined;
    if (first?.length) {
      this.ahead = first.length;
      return first;
    }
    const input = await this.input;
    for (;;) {
      const chunk = await input.read();
      if (!chunk) return null;
      const rest = chunk.subarray(this.ahead);
      this.ahead -= chunk.length - rest.length;
      if (rest.length > 0) return rest;
    }
  }

  /**
   * The app may hang up once it hears that all has been sent, so it hears that no sooner than it is true.
   * But the answer to a request that it has ended does not overtake that word.
   */
  finishWith(real: ClientHttp2Stream, sent: Promise<unknown>): void {
    this.sent ??= new Promise((resolve) => {
      sent.then(resolve);
      real.once('response', () => this.stream.writableEnded && resolve(undefined));
    });
  }
}
