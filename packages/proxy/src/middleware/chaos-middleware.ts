import type { IncomingMessage, ServerResponse } from 'node:http';
import { observe } from '@mishap/adapter';
import type { AdapterOptions, Changes, Labels, Scenario } from '@mishap/core';
import {
  type Bytes,
  buildResponse,
  checkAdapter,
  ignore,
  verdictOn,
  warnOnce,
} from '@mishap/core/internal';
import { groupRaw, mergeRaw } from '@mishap/node/internal';
import { answer, type Warn } from '../answer.ts';
import { ServerOutgoing } from '../server-outgoing.ts';
import { toWire, writeReply } from '../write-reply.ts';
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
    const outgoing = new AppOutgoing(req, res, next, options.labels, warn);
    const verdict = verdictOn(chaos, outgoing);
    if (verdict?.reply) return void answer(outgoing, verdict, warn);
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
class AppOutgoing extends ServerOutgoing {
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
    super({ req, res, owesContinue: false }, labels);
    this.next = next;
    this.warn = warn;
  }

  override get begun(): boolean {
    return (this.wire ?? this.res).headersSent;
  }

  async send({ headers, body, unobserved }: Changes): Promise<Response> {
    const { req, res } = this;
    if (this.sent !== 'not yet') {
      const message =
        'middleware can hand a request to its app only once, so it cannot resend or duplicate one';
      this.warn(message);
      throw new Error(message);
    }
    this.sent = unobserved ? 'left to the app' : 'captured';
    if (headers) setHeaders(req, headers, Boolean(body));
    this.wire = wireOf(res);
    this.capture = unobserved ? undefined : captureReply(res);
    const reply = this.capture?.reply ?? ownReply(res);
    const supplied = body ?? (this.diversion && this.body());
    if (!supplied || this.alreadyRead()) {
      this.next();
      return reply;
    }
    this.diversion ??= divertUpload(req);
    return Promise.race([reply, this.diversion.supply(supplied, this.next).then(() => reply)]);
  }

  override async write(reply: Response): Promise<void> {
    if (this.sent === 'left to the app' && this.res.headersSent) return;
    this.capture?.prepare(reply);
    await writeReply(this.wire ?? wireOf(this.res), toWire(reply, this.method));
  }

  protected override openBody(): Bytes {
    if (this.alreadyRead()) return new Response('').body as Bytes;
    this.diversion ??= divertUpload(this.req);
    return this.diversion.body;
  }

  private alreadyRead(): boolean {
    const read = !this.diversion && this.req.readableDidRead;
    if (read)
      this.warn(
        'the request body was read before an effect could see it; put chaosMiddleware before body parsers',
      );
    return read;
  }
}

function setHeaders(req: IncomingMessage, headers: Headers, hasBody: boolean): void {
  // Body parsers go by these two to tell whether there is a body.
  if (hasBody && !headers.has('content-length')) headers.set('transfer-encoding', 'chunked');
  req.rawHeaders = mergeRaw(req.rawHeaders, headers);
  req.headers = groupRaw([...headers].flat(), true);
}
