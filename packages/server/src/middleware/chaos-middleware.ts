import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Bytes, observe, warnOnce } from '@mishap/adapter';
import type { AdapterOptions, Changes, Labels, Scenario } from '@mishap/core';
import { buildResponse, checkAdapter, ignore } from '@mishap/core/internal';
import { groupRaw, mergeRaw, writeReply } from '@mishap/node/internal';
import { answer, type Warn } from '../answer.ts';
import { Arrival } from '../server-outgoing.ts';
import { type Capture, captureReply } from './capture-reply.ts';
import { type Diversion, divertUpload } from './divert-upload.ts';
import { wireOf } from './wire.ts';

type Middleware = (req: IncomingMessage, res: ServerResponse, next: () => void) => void;

/**
 * Makes a node:http, Express or Connect app fail on its own connections. Put it before body parsers.
 *
 * @example
 * app.use(chaosMiddleware(chaos));
 */
export function chaosMiddleware(chaos: Scenario, options: AdapterOptions = {}): Middleware {
  checkAdapter('chaosMiddleware', chaos, options);
  const warn = warnOnce();
  return function chaosMiddleware(req, res, next) {
    const arrival = new AppArrival(req, res, next, options.labels, warn);
    const verdict = chaos.intercept(arrival);
    if (verdict?.reply) return void answer(arrival, verdict.reply, warn);
    if (verdict) observe(() => ownReply(res), verdict).catch(ignore);
    next();
  };
}

/** The head of what the app sends by itself, once it is done. */
function ownReply(res: ServerResponse): Promise<Response> {
  return new Promise((resolve, reject) => {
    res.once('close', () => {
      const retryAfter = res.getHeader('retry-after');
      if (!res.headersSent) reject(new DOMException('The client left', 'AbortError'));
      else
        resolve(
          buildResponse(
            null,
            { status: res.statusCode, statusText: '' },
            retryAfter ? [['retry-after', `${retryAfter}`]] : [],
          ),
        );
    });
  });
}

/** A request whose server is the rest of the app. */
class AppArrival extends Arrival {
  private readonly next: () => void;
  private readonly warn: Warn;
  private diversion: Diversion | undefined;
  private wire: ServerResponse | undefined;
  private capture: Capture | undefined;
  private sent: 'not yet' | 'captured' | 'left to the app' = 'not yet';

  constructor(
    req: IncomingMessage,
    res: ServerResponse,
    next: () => void,
    labels: Labels | undefined,
    warn: Warn,
  ) {
    super(req, res, labels);
    this.next = next;
    this.warn = warn;
  }

  override get begun(): boolean {
    return (this.wire ?? this.outgoing).headersSent;
  }

  async send({ headers, body, unobserved }: Changes): Promise<Response> {
    const { incoming, outgoing } = this;
    if (this.sent !== 'not yet') {
      const message =
        'middleware can hand a request to its app only once, so it cannot resend or duplicate one';
      this.warn(message);
      throw new Error(message);
    }
    this.sent = unobserved ? 'left to the app' : 'captured';
    if (headers) setHeaders(incoming, headers, Boolean(body));
    this.wire = wireOf(outgoing);
    this.capture = unobserved ? undefined : captureReply(outgoing);
    const reply = this.capture?.reply ?? ownReply(outgoing);
    const supplied = body ?? (this.diversion && this.body());
    if (!supplied || this.alreadyRead()) {
      this.next();
      return reply;
    }
    this.diversion ??= divertUpload(incoming);
    return Promise.race([reply, this.diversion.supply(supplied, this.next).then(() => reply)]);
  }

  async write(reply: Response): Promise<void> {
    if (this.sent === 'left to the app' && this.outgoing.headersSent) return;
    this.capture?.prepare(reply);
    await writeReply(this.wire ?? wireOf(this.outgoing), reply);
  }

  protected openBody(): Bytes {
    if (this.alreadyRead()) return new Response('').body as Bytes;
    this.diversion ??= divertUpload(this.incoming);
    return this.diversion.body;
  }

  private alreadyRead(): boolean {
    const read = !this.diversion && this.incoming.readableDidRead;
    if (read)
      this.warn(
        'the request body was read before an effect could see it; put chaosMiddleware before body parsers',
      );
    return read;
  }
}

function setHeaders(incoming: IncomingMessage, headers: Headers, hasBody: boolean): void {
  // Body parsers go by these two to tell whether there is a body.
  if (hasBody && !headers.has('content-length')) headers.set('transfer-encoding', 'chunked');
  incoming.rawHeaders = mergeRaw(incoming.rawHeaders, headers);
  incoming.headers = groupRaw([...headers].flat(), true);
}
