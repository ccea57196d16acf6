import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import { observe } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import type { Bytes, Decoder, Passed } from '@mishap/core/internal';
import {
  type ChunkSource,
  declineUpload,
  decoder,
  fromRaw,
  GrpcWatch,
  isGrpc,
  pathOf,
  RequestBody,
  reading,
  respond,
  StreamInput,
  streamOf,
  Tunnel,
  type TunnelPipe,
  trailersOf,
} from '@mishap/node/internal';
import { clientLabels } from './client-labels.ts';
import { toWire, type WireReply, writeReply } from './write-reply.ts';

export interface Accepted {
  req: IncomingMessage;
  res: ServerResponse;
  /** The client is waiting for 100 Continue before it sends its body. */
  owesContinue: boolean;
  /** For HTTP/2, where `req` and `res` are this too. */
  stream?: ServerHttp2Stream;
}

export function hasBody({ headers }: IncomingMessage): boolean {
  return Boolean(headers['transfer-encoding']) || Number(headers['content-length']) > 0;
}

/** A request that has come to a server, described for the scenario. Subclasses know who answers. */
export abstract class ServerOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string;
  /** The path and query. */
  readonly target: string;
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly stream: ServerHttp2Stream | undefined;
  private readonly grpc: GrpcWatch | undefined;
  private tunnel: Tunnel | undefined;
  /** In place of the real ones. */
  private trailers: string[] | undefined;
  private readonly ownLabels: Labels | undefined;
  private controller: AbortController | undefined;
  private knownBody: RequestBody | undefined;
  private owesContinue: boolean;
  private stopReading: (() => void) | undefined;
  /** While the client's own body is being forwarded, the real server decides on 100 Continue. */
  protected forwarding = false;
  /** How many real requests may still read the upload. */
  protected sending = 0;

  constructor(
    { req, res, owesContinue, stream }: Accepted,
    labels: Labels | undefined,
    origin: string = originOf(req),
  ) {
    // Express strips the path that a middleware is mounted at from `url`.
    const sent = (req as { originalUrl?: string }).originalUrl ?? req.url ?? '/';
    // A request for a whole URL gets no say in where it goes.
    this.target =
      sent.startsWith('/') || sent === '*' ? sent : sent.replace(/^([^/]*\/\/)?[^/?]*\/?/, '/');
    this.path = pathOf(this.target);
    this.url = origin + (sent === '*' ? '/' : this.target);
    this.method = req.method ?? 'GET';
    this.req = req;
    this.res = res;
    this.owesContinue = owesContinue;
    this.ownLabels = labels;
    this.stream = stream;
    const grpc = stream && isGrpc(req.headers['content-type']) ? new GrpcWatch() : undefined;
    if (grpc)
      stream?.once('close', () => grpc.close(stream.rstCode ? this.signal.reason : undefined));
    this.grpc = grpc;
  }

  get grpcEnd(): Outgoing['grpcEnd'] {
    return this.grpc?.end;
  }

  get labels(): Labels {
    return () => clientLabels(this.req.socket.remoteAddress, this.ownLabels);
  }

  /** Aborts when the client leaves. */
  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = new AbortController();
      const { res } = this;
      this.controller = controller;
      if (res.destroyed) controller.abort();
      res.once('close', () => (res.writableFinished && !this.stream) || controller.abort());
    }
    return this.controller.signal;
  }

  get aborted(): boolean {
    return this.res.destroyed && this.signal.aborted;
  }

  /** Whether the reply's head has gone out. */
  get begun(): boolean {
    return this.res.headersSent;
  }

  get hasBody(): boolean {
    return hasBody(this.req);
  }

  get streamed(): boolean {
    return this.hasBody && this.requestBody.streamed;
  }

  headers(): Headers {
    return fromRaw(this.req.rawHeaders);
  }

  body(): Bytes | null {
    return this.hasBody ? this.requestBody.take() : null;
  }

  decoder(coding: string): Decoder | undefined {
    return decoder(coding);
  }

  pipeTunnel(pipe: TunnelPipe): void {
    this.tunnel = new Tunnel(pipe, this.tunnel);
  }

  endWith(trailers: Headers): void {
    this.trailers = trailersOf(trailers);
  }

  /** Over HTTP/1.1, the reply says `Connection: close`. */
  goaway(): void {
    const session = this.stream?.session;
    if (!this.stream) this.res.shouldKeepAlive = false;
    if (!session || session.destroyed) return;
    session.goaway();
    this.stream?.once('close', () => session.close());
  }

  abstract send(changes: Changes): Promise<Response>;

  /** Answers a request on which no effect fired. */
  async pass(verdict: Passed | undefined): Promise<void> {
    await this.write(await observe(() => this.send({}), verdict));
  }

  write(reply: Response): Promise<void> {
    return this.writeWire(toWire(reply, this.stream ? undefined : this.method));
  }

  protected async writeWire(reply: WireReply): Promise<void> {
    const { stream, grpc } = this;
    const trailers = () => this.trailers ?? reply.real?.trailers() ?? [];
    grpc?.see(reply.raw);
    if (stream)
      await respond(stream, { ...reply, trailers: () => grpc?.see(trailers()) ?? trailers() });
    else await writeReply(this.res, reply, trailers, this.tunnel);
    if (this.sending === 0) this.discard();
  }

  /** An effect that read a part of the upload must not leave the client stuck on the rest. */
  protected discard(): void {
    if (this.stopReading) this.stopReading();
    else this.req.resume();
    // The upstream has stopped reading.
    if (this.stream && this.forwarding) declineUpload(this.stream);
  }

  protected get bodyOpened(): boolean {
    return Boolean(this.stopReading);
  }

  /** The request's body. Call it, or `openBody`, once. */
  protected upload(): ChunkSource {
    const { read, discard } = this.stream ? new StreamInput(this.stream) : reading(this.req);
    this.stopReading = discard;
    return {
      read: () => {
        if (!this.forwarding) this.sendContinue();
        return read();
      },
      // Destroying the request would take the connection, and so the reply, with it.
      cancel: discard,
    };
  }

  protected openBody(): Bytes {
    const { read, cancel } = this.upload();
    return streamOf(read, cancel);
  }

  protected sendContinue(): void {
    if (this.owesContinue && !this.res.headersSent && !this.stream?.closed)
      this.res.writeContinue();
    this.owesContinue = false;
  }

  private get requestBody(): RequestBody {
    const { 'content-length': length, expect } = this.req.headers;
    this.knownBody ??= new RequestBody(
      () => this.openBody(),
      length && !expect ? Number(length) : undefined,
    );
    return this.knownBody;
  }
}

let lastHost = 'localhost';

export function originOf({ headers: { host = '' }, socket }: IncomingMessage): string {
  // A Host that is no host must not be a way past the rules.
  if (host !== lastHost)
    lastHost = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`) ? host : 'localhost';
  return `${'encrypted' in socket ? 'https' : 'http'}://${lastHost}`;
}
