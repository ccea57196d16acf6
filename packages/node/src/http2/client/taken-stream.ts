import { errorMonitor } from 'node:events';
import {
  type ClientHttp2Stream,
  type OutgoingHttpHeaders,
  type ServerHttp2Stream,
  sensitiveHeaders,
} from 'node:http2';
import { hide, http2Fault, peerOf, protocolError, socketError } from '@mishap/adapter';
import type { Changes, CrashKind } from '@mishap/core';
import {
  allowsBody,
  buildResponse,
  ignore,
  markFault,
  untranslatedKind,
  warnOnce,
} from '@mishap/core/internal';
import {
  type PendingStream,
  pendingStream,
  RealSession,
  takesRepeats,
} from '../../internals/http2-session.ts';
import { overhear } from '../../internals/overhear.ts';
import { fromRaw, mergeRaw, without } from '../../wire/headers.ts';
import { nextTurn, soon } from '../../wire/next-turn.ts';
import { realBehind } from '../../wire/real-behind.ts';
import { type ChunkSource, sourceOf, streamOf } from '../../wire/streams.ts';
import { CANCEL } from '../error-codes.ts';
import { exchange, openOptions, type StreamReply } from '../wire/exchange.ts';
import { grpcMessage, toHead, withoutRepeats } from '../wire/headers.ts';
import { keepIfWhole, StreamInput } from '../wire/reading.ts';
import { declineUpload, resetWith, respond, takenIn, untilSent } from '../wire/respond.ts';
import type { Asked, Http2Outgoing, Played } from './http2-outgoing.ts';
import { startBeside } from './side-session.ts';
import { hiddenStream } from './unseen.ts';
import { inWindows, StreamUpload } from './upload.ts';

const BEFORE_CONNECTING: (CrashKind | undefined)[] = ['refused', 'dns', 'connect-timeout', 'tls'];

/** How long an effect may wait for the whole of a gRPC request before the user is told why it may never come. */
const PATIENCE = 1000;

const warn = warnOnce();

/** A real reply, as effects were shown it. */
interface Shown extends StreamReply {
  response: Response;
  isRead: boolean;
}

/** The other end of a stream on a side session. */
interface Side {
  far: Promise<ServerHttp2Stream>;
  input: Promise<StreamInput>;
}

/**
 * A request that effects have taken over. While they only wait, its stream is on no connection, and can
 * yet go to the real one. Otherwise it is played on a side session, and forwarded on the real one.
 */
export class TakenStream implements Played {
  readonly stream: ClientHttp2Stream;
  private readonly asked: Asked;
  private readonly outgoing: Http2Outgoing;
  private readonly real: RealSession;
  private readonly pending: PendingStream;
  private readonly upload: StreamUpload | undefined;
  private readonly stopHearing: () => void;
  private side: Side | undefined;
  private readonly streams: ClientHttp2Stream[] = [];
  /** The uploads of those. */
  private readonly sending: Promise<unknown>[] = [];
  private readonly shown: Shown[] = [];
  /** As they were given, which the caller may change afterwards. */
  private readonly fields: OutgoingHttpHeaders;
  private requestTrailers: string[] = [];
  /** Whether the client has had a 100 Continue that the server did not send. */
  private continued = false;
  /** Whether the effects' outcome is out, so that it is not the app who closes the stream. */
  private isPlayed = false;
  /** Set if the connection was lost behind a reply that had yet to be played. */
  private endAsLost: (() => void) | undefined;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(asked: Asked, outgoing: Http2Outgoing, isHeld: boolean) {
    const { session, request, headers, options } = asked;
    this.pending = pendingStream(session, () => request.call(session, headers, options));
    const { stream } = this.pending;
    this.asked = asked;
    this.outgoing = outgoing;
    this.stream = stream;
    this.upload = outgoing.hasBody ? new StreamUpload(stream, session) : undefined;
    this.fields = Object.assign(Array.isArray(headers) ? [] : Object.create(null), headers);
    this.real = RealSession.of(session);
    this.real.adopt(this.pending, (end) => this.outlives(end));
    this.stopHearing = overhear(stream, ['close'], this.end);
    // An app's trailers may wait for its own end, and got's `response` timeout does.
    if (options?.waitForTrailers || asked.onUnreachable || outgoing.needsServer === false)
      this.upload?.confirm();
    outgoing.attach(this);
    if (!isHeld) this.moveAside();
    // Node closes a stream only once that is on a connection.
    hide(stream, 'close', (...args: [number?, (() => void)?]) => {
      const isSent = !args[0] && outgoing.needsServer && outgoing.hasBody && stream.writableEnded;
      if (!isSent) this.moveAside();
      Reflect.deleteProperty(stream, 'close');
      stream.close(...args);
    });
  }

  /** The server is never to get the request, so there is nothing for the app to wait for. */
  onKeptBack(): void {
    this.upload?.confirm();
  }

  letGo(): boolean {
    const { stream, real, pending } = this;
    if (this.side || stream.destroyed) return false;
    this.stopHearing();
    this.upload?.letGo();
    Reflect.deleteProperty(stream, 'close');
    // The app's listeners run in it, and what they throw is an uncaught exception.
    real.whenConnected(() => soon(() => real.admit(pending)));
    return true;
  }

  /** Never rejects: every outcome goes to the client. */
  async play(reply: Promise<Response>): Promise<void> {
    try {
      const response = await reply;
      await this.real.connected;
      if (this.sending.length === 0) this.onKeptBack();
      if (this.streams.length === 0) await this.takeRequest();
      const far = await this.far;
      await respond(far, this.toWire(response, far));
      this.isPlayed = true;
      await this.releaseUpload();
    } catch (error) {
      this.isPlayed = true;
      this.onKeptBack();
      await this.fail(error);
    }
  }

  async read(): Promise<Uint8Array | null> {
    const { input } = this.moveAside();
    if (this.streams.length === 0) {
      if (!this.continued && this.outgoing.headers().has('expect')) {
        this.relayInterim({ ':status': 100 });
        this.continued = true;
      }
      if (this.outgoing.grpc) this.watchdog ??= setTimeout(warnOfDeadlock, PATIENCE).unref();
    }
    const chunk = (await this.upload?.read(input)) ?? null;
    if (!chunk) clearTimeout(this.watchdog);
    return chunk;
  }

  async send({ headers, body }: Changes): Promise<Response> {
    const { outgoing, asked } = this;
    outgoing.signal.throwIfAborted();
    clearTimeout(this.watchdog);
    const pseudo = without(outgoing.raw, (name) => name[0] !== ':');
    const sensitive = Reflect.get(this.fields, sensitiveHeaders);
    const fields = headers
      ? toHead([...pseudo, ...mergeRaw(outgoing.raw, headers)], sensitive, asked.session)
      : this.fields;
    this.moveAside();
    const content = body ? new Response(body).body : outgoing.body();
    const request = {
      body: content ? inWindows(sourceOf(content)) : undefined,
      trailers: () => this.requestTrailers,
    };
    const options = { ...asked.options, ...openOptions(request), signal: undefined };
    const stream = hiddenStream(() =>
      this.real.forward(() => asked.request.call(asked.session, fields, options)),
    );
    this.streams.push(stream);
    if (content) {
      const sent = untilSent(stream);
      this.sending.push(sent);
      // Node refuses the rest of an upload that nobody has begun to read by the reply's end.
      this.far.then((far) => far.readableFlowing ?? far.pause());
      this.upload?.finishWith(stream, sent, Boolean(body));
    }
    stream.on('frameError', (...args) => this.stream.emit('frameError', ...args));
    return this.show(await exchange(stream, request, (interim) => this.relayInterim(interim)));
  }

  /** What has come of a reply reaches the app before the loss of its connection does, unless it is the app that lags. */
  private outlives(end: () => void): boolean {
    const whole = this.streams.filter(keepIfWhole);
    this.endAsLost = end;
    return (
      whole.length > 0 || (this.shown.length > 0 && !this.isPlayed && !this.stream.readableLength)
    );
  }

  private moveAside(): Side {
    if (this.side) return this.side;
    const { real, pending, asked, stream } = this;
    let arrive: (far: Promise<ServerHttp2Stream>) => void = ignore;
    const far = new Promise<ServerHttp2Stream>((resolve) => {
      arrive = resolve;
    });
    const input = far.then((other) => {
      other.on('trailers', (_fields, _flags, raw?: string[]) => {
        this.requestTrailers = raw ?? [];
      });
      return new StreamInput(other);
    });
    this.side = { far, input };
    real.whenConnected(() => stream.destroyed || arrive(startBeside(asked.session, pending)));
    return this.side;
  }

  private get far(): Promise<ServerHttp2Stream> {
    return this.moveAside().far;
  }

  /** Lets a small request arrive before its injected reply. No network is fast enough to answer in the middle of one. */
  private async takeRequest(): Promise<void> {
    const { hasBody, streamed } = this.outgoing;
    if (!hasBody || streamed) return;
    await this.outgoing.body()?.pipeTo(new WritableStream());
  }

  /** An upload that nobody reads must not hold the client up. If the real server has cut it short, so is this. */
  private async releaseUpload(): Promise<void> {
    const sending = this.streams.filter(({ closed, writableEnded }) => !closed && !writableEnded);
    await Promise.all(
      sending.map(
        (real) => new Promise((resolve) => real.once('close', resolve).once('finish', resolve)),
      ),
    );
    (await this.moveAside().input).discard();
    if (this.streams.some(({ aborted }) => aborted)) declineUpload(await this.far);
  }

  private show(real: StreamReply): Response {
    const { status, raw, body } = real;
    const source: ChunkSource | undefined = body && {
      cancel: body.cancel,
      async read() {
        const chunk = await body.read();
        shown.isRead = !chunk;
        return chunk;
      },
    };
    const content = source && allowsBody(status) ? streamOf(source.read, source.cancel) : null;
    const response = buildResponse(content, { status, statusText: '' }, fromRaw(raw));
    const shown: Shown = { ...real, response, isRead: false };
    this.shown.push(shown);
    return response;
  }

  private toWire(reply: Response, { session }: ServerHttp2Stream): StreamReply {
    const { shown, outgoing } = this;
    const { status, headers, body } = reply;
    const origin = realBehind(reply, shown);
    const raw = mergeRaw(origin?.raw ?? [], headers);
    return {
      status,
      raw: takesRepeats(session) ? raw : withoutRepeats(raw),
      sensitive: origin?.sensitive,
      body: body ? sourceOf(body) : undefined,
      // The real ones follow only the whole of the real body.
      trailers: () => outgoing.trailers ?? shown.find(({ isRead }) => isRead)?.trailers() ?? [],
    };
  }

  private relayInterim(fields: OutgoingHttpHeaders): void {
    if (fields[':status'] === 100 && this.continued) return;
    this.far.then(
      (other) => other.headersSent || other.closed || other.additionalHeaders({ ...fields }),
    );
  }

  private async fail(error: unknown): Promise<void> {
    const { stream, real } = this;
    const kind = untranslatedKind(error);
    const fault = http2Fault(error);
    // Most clients ask only once the connection stands, and expect their request to get out.
    const isEarly = BEFORE_CONNECTING.includes(kind) && this.asked.session.connecting;
    if (!isEarly) {
      await this.real.connected;
      await takenIn(await this.far);
    }
    if (stream.destroyed) return;
    if (this.endAsLost) return this.endAsLost();
    if (kind) stream.prependListener(errorMonitor, (own: Error) => markFault(own, kind));
    if (fault?.frame === 'reset') resetWith(await this.far, fault.code);
    else if (fault) real.goaway(fault.code, stream.id ?? 0);
    else if (kind) await this.crash(kind);
    else
      stream.destroy(
        Object(error) === error ? (error as Error) : new Error(String(error), { cause: error }),
      );
  }

  /** A crash is the connection's, so the session's other streams meet it too. */
  private async crash(kind: CrashKind): Promise<void> {
    const { outgoing, real } = this;
    const { session } = this.asked;
    if (kind === 'closed') return real.break();
    if (kind === 'garbage') return soon(() => session.destroy(protocolError()));
    const error = markFault(socketError(kind, peerOf(new URL(outgoing.url))), kind);
    if (kind === 'reset') return real.break(error);
    if (this.asked.onUnreachable) {
      this.asked.onUnreachable(error);
      await nextTurn();
    }
    if (!outgoing.headers().get('user-agent')?.includes('grpc-node-js'))
      return soon(() => session.destroy(error));
    // grpc-js makes a call only on a connection that stands, and would take this error there for its own bug.
    const message = `No connection established. Last error: Error: ${error.message}. Resolution note: `;
    const raw = [
      'content-type',
      'application/grpc',
      'grpc-status',
      '14',
      'grpc-message',
      grpcMessage(message),
    ];
    await respond(await this.far, { status: 200, raw, body: undefined, trailers: () => [] });
  }

  private readonly end = async (): Promise<void> => {
    const { stream, isPlayed, sending } = this;
    const code = stream.rstCode ?? 0;
    clearTimeout(this.watchdog);
    // An upload that the app is done with arrives, however effects slow it.
    const isOut = isPlayed ? stream.writableEnded && stream.readableEnded : stream.writableFinished;
    if (!code && isOut && !stream.aborted && sending.length > 0) await Promise.all(sending);
    this.outgoing.controller.abort();
    for (const real of this.streams) {
      // The client has finished, and the end of its upload may still be on its way.
      if (!code && real.readableEnded) continue;
      if (code || isPlayed) resetWith(real, code || CANCEL);
      else real.destroy();
    }
  };
}

function warnOfDeadlock(): void {
  warn(
    'an effect, such as duplicate(), is waiting for the end of a gRPC request. On a bidirectional stream that never comes. Put the effect inside eachMessage()',
  );
}
