import type {
  ClientHttp2Session,
  ClientHttp2Stream,
  ClientSessionRequestOptions,
  OutgoingHttpHeaders,
} from 'node:http2';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import type { Bytes, Passed } from '@mishap/core/internal';
import { ignore } from '@mishap/core/internal';
import { RealSession, sessionOrigin } from '../../internals/http2-session.ts';
import { fromRaw, pathOf } from '../../wire/headers.ts';
import { nextTurn } from '../../wire/next-turn.ts';
import { RequestBody } from '../../wire/request-body.ts';
import { streamOf } from '../../wire/streams.ts';
import { WireOutgoing } from '../../wire/wire-outgoing.ts';
import { GrpcWatch, isGrpc } from '../wire/grpc-watch.ts';
import { rawOf, trailersOf, valueIn } from '../wire/headers.ts';

/** A call of `session.request`. */
export interface Asked {
  session: ClientHttp2Session;
  /** Node's own function. */
  request(
    this: ClientHttp2Session,
    headers?: OutgoingHttpHeaders,
    options?: ClientSessionRequestOptions,
  ): ClientHttp2Stream;
  headers: OutgoingHttpHeaders | undefined;
  options: ClientSessionRequestOptions | undefined;
  /** For a client that would hide the error of a failed connect, if that came from a stream. */
  onUnreachable?: ((error: Error) => void) | undefined;
}

/** What an outgoing needs of its stream, once effects have taken that over. */
export interface Played {
  onKeptBack(): void;
  read(): Promise<Uint8Array | null>;
  send(changes: Changes): Promise<Response>;
}

/** One request of node:http2, described for the scenario. */
export class Http2Outgoing extends WireOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string;
  /** With the pseudo-headers. */
  readonly raw: string[];
  readonly hasBody: boolean;
  readonly grpc: GrpcWatch | undefined;
  labels: Labels | undefined;
  /** Whether the server is to get the request after a wait, if that is known. */
  needsServer: boolean | undefined;
  letGo: (verdict: Passed) => boolean = () => false;
  /** In place of the real ones. */
  trailers: string[] | undefined;
  private knownPlayed: Promise<Played> | undefined;
  private resolvePlayed: (played: Played) => void = ignore;
  private knownBody: RequestBody | undefined;
  private readonly session: ClientHttp2Session;

  constructor({ session, headers, options }: Asked) {
    super();
    const raw = rawOf(headers);
    const origin = sessionOrigin(session);
    const target = valueIn(raw, ':path') ?? '/';
    const authority = valueIn(raw, ':authority') ?? valueIn(raw, 'host') ?? origin.authority;
    // A Unix socket's path may stand for the authority.
    const host = /^[\w.:[\]-]+$/.test(authority) ? authority : 'localhost';
    this.session = session;
    this.raw = raw;
    this.method = valueIn(raw, ':method')?.toUpperCase() ?? 'GET';
    this.url = `${origin.protocol}//${host}${target.startsWith('/') ? target : '/'}`;
    this.path = pathOf(target);
    this.hasBody = !(options?.endStream ?? /^(GET|HEAD|DELETE)$/.test(this.method));
    this.grpc = isGrpc(valueIn(raw, 'content-type')) ? new GrpcWatch() : undefined;
  }

  attach(played: Played): void {
    this.knownPlayed ??= Promise.resolve(played);
    this.resolvePlayed(played);
  }

  onWait(needsServer: boolean): void {
    this.needsServer = needsServer;
    if (!needsServer) this.knownPlayed?.then((played) => played.onKeptBack());
  }

  onTimer(timer: NodeJS.Timeout): () => void {
    return RealSession.of(this.session).timers.add(timer);
  }

  get grpcEnd(): Outgoing['grpcEnd'] {
    return this.grpc?.end;
  }

  get streamed(): boolean {
    return this.hasBody && this.upload.streamed;
  }

  headers(): Headers {
    return fromRaw(this.raw);
  }

  body(): Bytes | null {
    return this.hasBody ? this.upload.take() : null;
  }

  async send(changes: Changes): Promise<Response> {
    return (await this.played).send(changes);
  }

  endWith(trailers: Headers): void {
    this.trailers = trailersOf(trailers);
  }

  goaway(): void {
    const real = RealSession.of(this.session);
    const id = this.session.state.nextStreamID ?? 1;
    // A frame from the server takes a turn, in which this request goes out.
    real.connected.then(nextTurn).then(() => real.goaway(0, id));
  }

  private get played(): Promise<Played> {
    this.knownPlayed ??= new Promise((resolve) => {
      this.resolvePlayed = resolve;
    });
    return this.knownPlayed;
  }

  private get upload(): RequestBody {
    const length = valueIn(this.raw, 'expect') ? undefined : valueIn(this.raw, 'content-length');
    this.knownBody ??= new RequestBody(
      () => streamOf(async () => (await this.played).read()),
      length ? Number(length) : undefined,
    );
    return this.knownBody;
  }
}
