import type { Http2Session, Http2Stream } from 'node:http2';
import { withHttp2Fault } from '@mishap/adapter';
import { nextChunkLength } from '../../internals/readable-buffer.ts';
import { hangUp } from '../../wire/hang-up.ts';
import { reading } from '../../wire/streams.ts';
import { ERROR_CODES } from '../error-codes.ts';

/** Why a stream ended before its time. A reset is marked, so that it can be passed on. */
export function failureOf(stream: Http2Stream, session: Http2Session | undefined): Error {
  const { errored, rstCode: code = 0 } = stream;
  if (errored && Object(errored).code !== 'ERR_HTTP2_STREAM_ERROR') return errored;
  if (session?.destroyed) return hangUp('aborted');
  return resetError(code);
}

function resetError(code: number): Error {
  const error = new Error(`Stream closed with error code NGHTTP2_${ERROR_CODES[code] ?? code}`);
  return withHttp2Fault(Object.assign(error, { code: 'ERR_HTTP2_STREAM_ERROR' }), {
    frame: 'reset',
    code,
  });
}

const WHOLE = new WeakSet<Http2Stream>();

/** Whether all of a stream has come. If so it can be read to its end, though its connection closes first. */
export function keepIfWhole(stream: Http2Stream): boolean {
  if (stream.closed && !stream.rstCode) WHOLE.add(stream);
  return WHOLE.has(stream);
}

/** What comes on a stream. To Node, one that is cancelled or whose connection closes has simply ended. */
export class StreamInput {
  private readonly stream: Http2Stream;
  private readonly session: Http2Session | undefined;
  private input: ReturnType<typeof reading> | undefined;
  /** nghttp2 refuses a body that ends short of this, so one that does was reset, with no error code. */
  private owed: number;

  constructor(stream: Http2Stream, declaredLength = 0) {
    this.stream = stream;
    this.owed = declaredLength;
    this.session = stream.session;
  }

  readonly read = async (): Promise<Buffer | null> => {
    this.input ??= reading(this.stream, () => nextChunkLength(this.stream));
    const chunk = await this.input.read().catch(() => undefined);
    if (chunk) {
      this.owed -= chunk.length;
      return chunk;
    }
    if (!WHOLE.has(this.stream) && (chunk === undefined || this.isCut))
      throw failureOf(this.stream, this.session);
    if (this.owed > 0) throw resetError(0);
    return null;
  };

  /** Lets the rest flow away unread. */
  readonly discard = (): void => {
    if (this.input) this.input.discard();
    else this.stream.resume();
  };

  /** As `pump` does, in place of `read`. */
  flowTo(sink: Http2Stream): Promise<boolean> {
    const { stream } = this;
    return new Promise((resolve, reject) => {
      const fail = () => sink.write(NOTHING, () => reject(failureOf(stream, this.session)));
      const end = () =>
        sink.closed ? resolve(false) : this.isCut || this.owed > 0 ? fail() : resolve(true);
      if (stream.destroyed) return end();
      stream.on('data', (chunk) => {
        this.owed -= chunk.length;
        if (!sink.closed && !sink.write(chunk))
          sink.once('drain', () => stream.resume()) && stream.pause();
      });
      stream.on('close', end).on('end', () => {
        stream.off('close', end);
        end();
      });
      sink.on('close', () => {
        resolve(false);
        stream.resume();
      });
    });
  }

  private get isCut(): boolean {
    const { stream } = this;
    return Boolean(stream.rstCode) || (stream.destroyed && !stream.readableEnded);
  }
}

const NOTHING = Buffer.alloc(0);
