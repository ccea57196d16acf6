import type { Changes, Labels } from '@mishap/core';
import type { ProtocolOutgoing } from '@mishap/core/internal';
import type { Answer, Answering } from '../protocols/answer.ts';
import { isConnect, type WireRequest } from './codec.ts';
import type { Line } from './line.ts';
import type { LinkReplies } from './replies.ts';
import { TakenRequest } from './taken-request.ts';

/** A request on a link, as a scenario sees it. One is made for each, so it only points at what is there. */
export class LinkOutgoing implements ProtocolOutgoing, Answering {
  readonly protocol: ProtocolOutgoing['protocol'];
  readonly method: string;
  readonly path: string;
  readonly line: Line;
  readonly request: WireRequest;
  labels: Labels | undefined;
  /** The request's bytes, unless it is a large one, whose body flows. */
  private whole: Buffer | undefined;
  private readonly replies: LinkReplies;
  private shape: string | undefined;
  private knownTaken: TakenRequest | undefined;

  constructor(
    line: Line,
    replies: LinkReplies,
    request: WireRequest,
    protocol: LinkOutgoing['protocol'],
    whole?: Buffer,
  ) {
    const isRaw = protocol === 'tcp';
    this.protocol = protocol;
    this.method = isRaw && !isConnect(request) ? 'SEND' : request.method;
    this.path = isRaw ? '' : request.path;
    this.line = line;
    this.replies = replies;
    this.request = request;
    this.whole = whole;
  }

  get host(): string {
    return this.line.host;
  }

  get port(): number | undefined {
    return this.line.site.peer.port || undefined;
  }

  get url(): string {
    return this.line.urlFor(this.protocol);
  }

  get recordedPath(): string {
    this.shape ??= (this.path && this.line.codec?.shapeOf(this.path)) ?? '';
    return this.shape;
  }

  get errorCode(): string | undefined {
    return this.request.errorCode;
  }

  get isFramed(): boolean {
    return this.protocol !== 'tcp';
  }

  get streamed(): boolean {
    return !this.whole;
  }

  get aborted(): boolean {
    return this.knownTaken?.signal.aborted ?? false;
  }

  get signal(): AbortSignal | undefined {
    return this.taken.signal;
  }

  get resumes(): boolean {
    return !this.knownTaken?.isLost;
  }

  /** What plays the call once effects take it over. They may need it before they are known to have. */
  get taken(): TakenRequest {
    if (!this.knownTaken) {
      // The client may use its buffer again.
      this.whole &&= Buffer.from(this.whole);
      this.knownTaken = new TakenRequest(this.line, this.replies, this.request, this.whole);
    }
    return this.knownTaken;
  }

  headers(): undefined {
    return undefined;
  }

  body(): Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> {
    return this.taken.body();
  }

  send(changes: Changes): Promise<Response> {
    return this.taken.send(changes);
  }

  answer(fault: Answer): Promise<Response> | undefined {
    return this.taken.answer(fault);
  }

  onTimer(timer: NodeJS.Timeout, ms: number): (() => void) | undefined {
    return this.taken.holdsProcess(ms) ? undefined : this.line.site.onTimer?.(timer);
  }

  lose(): boolean {
    // A lost connect is tried again, as one that hangs.
    this.taken.isLost = !isConnect(this.request);
    // With a codec, the next reply would be taken for this one's, whichever rule has matched.
    return !this.line.codec && this.taken.isLost;
  }
}
