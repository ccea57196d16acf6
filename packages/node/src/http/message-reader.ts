import {
  type Head,
  type Parser,
  type ParserSettings,
  replyParser,
} from '../internals/http-parser.ts';
import { hangUp } from '../wire/hang-up.ts';

type ReadBuffer = () => Promise<Buffer | null>;

/** Reads one reply off a connection: its interim heads, its own, and its body. */
export class MessageReader {
  trailers: string[] = [];
  /** All of it has arrived, though it may not have been read. */
  complete = false;
  /** More came than the reply. */
  overran = false;
  /** What came with the reply's last bytes, and is no HTTP. */
  excess: Buffer = Buffer.alloc(0);
  private readonly read: ReadBuffer;
  private parser: Parser | undefined;
  private readonly heads: Head[] = [];
  private readonly chunks: Buffer[] = [];
  private final: Head | undefined;
  private failure: Error | undefined;

  /** Nothing more is read once `ended` has fired. */
  constructor(read: ReadBuffer, settings: ParserSettings, ended: AbortSignal) {
    this.read = read;
    if (ended.aborted) return;
    ended.addEventListener(
      'abort',
      () => {
        this.parser?.close();
        this.parser = undefined;
      },
      { once: true },
    );
    this.parser = replyParser(settings, {
      begin: () => {
        this.overran ||= this.complete;
      },
      head: (head) => {
        if (this.final) return;
        this.heads.push(head);
        if (head.status >= 200 || head.status === 101 || head.tunnel) this.final = head;
      },
      body: (bytes) => void (this.complete || this.chunks.push(bytes)),
      complete: (trailers) => {
        if (!this.final || this.final.tunnel || this.complete) return;
        this.complete = true;
        this.trailers = trailers;
      },
    });
  }

  /** The reply's own head. Interim ones go to `onInterim`. */
  async head(onInterim?: (head: Head) => void): Promise<Head> {
    for (;;) {
      const head = this.heads.shift();
      if (!head) await this.more();
      else if (head === this.final) return head;
      else onInterim?.(head);
    }
  }

  /** The next piece of the body, or after an upgrade of whatever follows. */
  readonly chunk = async (): Promise<Buffer | null> => {
    while (this.chunks.length === 0 && !this.complete) {
      if (this.final?.tunnel) return this.read();
      await this.more();
    }
    return this.chunks.shift() ?? null;
  };

  /** Whether the next piece, or the end, has come already. */
  readonly isReady = (): boolean => this.chunks.length > 0 || this.complete;

  /** The pieces that have come, and not been read. */
  takeChunks(): Buffer[] {
    return this.chunks.splice(0);
  }

  feed(bytes: Buffer): void {
    const parsed = this.parser?.execute(bytes) ?? this.cutOff();
    if (typeof parsed === 'number') {
      if (this.final?.tunnel && parsed < bytes.length) this.chunks.push(bytes.subarray(parsed));
    } else if (this.complete) {
      this.overran = true;
      this.excess = bytes.subarray(Reflect.get(parsed, 'bytesParsed'));
    } else {
      // As Node's client words it.
      const message = `Parse Error: ${Reflect.get(parsed, 'reason')}`;
      this.failure = Object.assign(parsed, { rawPacket: bytes, message });
    }
  }

  private async more(): Promise<void> {
    if (this.failure) throw this.failure;
    const bytes = await this.read();
    if (bytes) return this.feed(bytes);
    // This completes a body that runs to the end of the connection.
    this.parser?.finish();
    if (!this.complete) this.cutOff();
  }

  private cutOff(): never {
    throw hangUp(this.final ? 'aborted' : 'socket hang up');
  }
}
