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
  markFault,
  untranslatedKind,
  warnOnce,
} from '@mishap/core/internal';
import { type PendingStream, pendingStream, RealSession } from '../../internals/http2-session.ts';
import { fromRaw, mergeRaw, without } from '../../wire/headers.ts';
import { nextTurn, soon } from '../../wire/next-turn.ts';
import { type ChunkSource, sourceOf, streamOf } from '../../wire/streams.ts';
import { CANCEL } from '../error-codes.ts';
import { exchange, openOptions, type StreamReply } from '../wire/exchange.ts';
import { grpcMessage, toHead, withoutRepeats } from '../wire/headers.ts';
import { keepIfWhole, StreamInput } from '../wire/reading.ts';
import { declineUpload, resetWith, respond, takenIn } from '../wire/respond.ts';
import type { Asked, Http2Outgoing, Played } from './http2-outgoing.ts';
import { startBeside } from './side-session.ts';

const BEFORE_CONNECTING: (CrashKind | undefined)[] = ['refused', 'dns', 'connect-timeout', 'tls'];

/** How long an effect may wait for the whole of a gRPC request before the user is told why it may never come. */
const PATIENCE = 1000;

const warn = warnOnce();

/** A real reply, as effects were shown it. */
interface Shown extends StreamReply {
  response: Response;
  isRead: boolean;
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
  private side: Promise<{ far: ServerHttp2Stream; input: StreamInput }> | undefined;
  private readonly streams: ClientHttp2Stream[] = [];
  private readonly shown: Shown[] = [];
  /** As they were given, which the caller may change afterwards. */
  private readonly fields: OutgoingHttpHeaders;
  private requestTrailers: string[] = [];
  /** Whether the client has had a 100 Continue that the server did not send. */
  private continued = false;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(asked: Asked, outgoing: Http2Outgoing, isHeld: boolean) {
    const { session, request, headers, options } = asked;
    this.pending = pendingStream(session, () => request.call(session, headers, options));
    const { stream } = this.pending;
    this.asked = asked;
    this.outgoing = outgoing;
    this.stream = stream;
    this.fields = Object.assign(Array.isArray(headers) ? [] : Object.create(null), headers);
    this.real = RealSession.of(session);
    this.real.adopt(this.pending, () => this.streams.length > 0 && this.streams.every(keepIfWhole));
    stream.once('close', this.end);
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

  letGo(): boolean {
    const { stream, real, pending } = this;
    if (this.side || stream.destroyed) return false;
    stream.off('close', this.end);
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
      if (this.streams.length === 0) await this.takeRequest();
      await respond(await this.far, this.toWire(response));
      await this.releaseUpload();
    } catch (error) {
      await this.fail(error);
    }
  }

  async read(): Promise<Uint8Array | null> {
    const input = await this.input;
    if (this.streams.length === 0) {
      if (!this.continued && this.outgoing.headers().has('expect')) {
        this.relayInterim({ ':status': 100 });
        this.continued = true;
      }
      if (this.outgoing.grpc) this.watchdog ??= setTimeout(warnOfDeadlock, PATIENCE).unref();
    }
    const chunk = await input.read();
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
      ? toHead([...pseudo, ...mergeRaw(outgoing.raw, headers)], sensitive)
      : this.fields;
    this.moveAside();
    const content = body ? new Response(body).body : outgoing.body();
    const request = {
      body: content ? sourceOf(content) : undefined,
      trailers: () => this.requestTrailers,
    };
    const options = { ...asked.options, ...openOptions(request), signal: undefined };
    const stream = this.real.forward(() => asked.request.call(asked.session, fields, options));
    this.streams.push(stream);
    stream.on('frameError', (...args) => this.stream.emit('frameError', ...args));
    return this.show(await exchange(stream, request, (interim) => this.relayInterim(interim)));
  }

  private moveAside(): NonNullable<typeof this.side> {
    const { real, pending, asked } = this;
    this.side ??= new Promise<ServerHttp2Stream>((resolve) =>
      real.whenConnected(
        () => pending.stream.destroyed || resolve(startBeside(asked.session, pending)),
      ),
    ).then((far) => {
      far.on('trailers', (_fields, _flags, raw?: string[]) => {
        this.requestTrailers = raw ?? [];
      });
      return { far, input: new StreamInput(far) };
    });
    return this.side;
  }

  private get far(): Promise<ServerHttp2Stream> {
    return this.moveAside().then(({ far }) => far);
  }

  private get input(): Promise<StreamInput> {
    return this.moveAside().then(({ input }) => input);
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
    (await this.input).discard();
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

  private toWire({ status, headers, body }: Response): StreamReply {
    const { shown, outgoing } = this;
    const origin =
      shown.find(({ response }) => body && response.body === body) ??
      shown.findLast((real) => real.status === status);
    return {
      status,
      raw: withoutRepeats(mergeRaw(origin?.raw ?? [], headers)),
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

  private readonly end = (): void => {
    clearTimeout(this.watchdog);
    this.outgoing.controller.abort();
    for (const real of this.streams) {
      // The client has finished, and the end of its upload may still be on its way.
      if (this.stream.rstCode || !real.readableEnded)
        resetWith(real, this.stream.rstCode || CANCEL);
    }
  };
}

function warnOfDeadlock(): void {
  warn(
    'an effect, such as duplicate(), is waiting for the end of a gRPC request. On a bidirectional stream that never comes. Put the effect inside eachMessage()',
  );
}
