import { http2Fault } from '@mishap/adapter';
import type { Changes, Labels } from '@mishap/core';
import { buildResponse, type Passed, untranslatedKind } from '@mishap/core/internal';
import {
  type ChunkSource,
  framedHeaders,
  fromRaw,
  isUpgrade,
  realBehind,
  sourceOf,
  streamOf,
  without,
  writable,
} from '@mishap/node/internal';
import { type Accepted, originOf, ServerOutgoing } from '../server-outgoing.ts';
import { toWire, type WireReply } from '../write-reply.ts';
import type { Cors } from './cors.ts';
import { forward } from './forward.ts';
import { forwardStream } from './forward-stream.ts';
import { hopByHop } from './hop-by-hop.ts';
import type { Upstream } from './upstream.ts';

/** A request to the reverse proxy. Rules see it as it will go to the upstream. */
export class ProxyOutgoing extends ServerOutgoing {
  private readonly upstream: Upstream;
  private readonly cors: Cors;
  private readonly accepted: Accepted;
  /** Each real reply that effects have been shown. */
  private readonly shown: { response: Response; real: WireReply }[] = [];

  constructor(accepted: Accepted, upstream: Upstream, cors: Cors, labels: Labels | undefined) {
    super(accepted, labels, upstream.host ? upstream.origin : originOf(accepted.req));
    this.upstream = upstream;
    this.cors = cors;
    this.accepted = accepted;
  }

  override headers(): Headers {
    return fromRaw(this.outboundHeaders());
  }

  override async pass(verdict: Passed | undefined): Promise<void> {
    const real = await this.forward({ unobserved: true }).catch((error) => {
      verdict?.failed(this.aborted ? this.signal.reason : (error.cause ?? error));
      throw error;
    });
    verdict?.answered(real.status, real.status < 300 ? null : fromRaw(real.raw).get('retry-after'));
    await this.writeWire(real);
  }

  async send(changes: Changes): Promise<Response> {
    this.signal.throwIfAborted();
    const real = await this.forward(changes);
    const { status, reason, raw, body } = real;
    const stream = body ? streamOf(body.read, body.cancel) : null;
    const response = buildResponse(stream, { status, statusText: reason }, fromRaw(raw));
    this.shown.push({ response, real });
    return response;
  }

  override async write(reply: Response): Promise<void> {
    const origin = realBehind(reply, this.shown) ?? this.shown.at(-1);
    if (origin?.response === reply) return this.writeWire(origin.real);
    const wire = toWire(reply, this.stream ? undefined : this.method, origin?.real);
    if (!wire.real) wire.raw.push(...(await this.cors.headersFor(this, reply.headers)));
    return this.writeWire(wire);
  }

  private async forward({ headers, body, unobserved }: Changes): Promise<WireReply> {
    const { upstream } = this;
    this.forwarding = true;
    const content = body ? sourceOf(new Response(body).body as never) : this.ownBody(unobserved);
    const own = this.outboundHeaders();
    const raw = headers || body ? framedHeaders(own, headers, body ?? content) : own;
    try {
      const real = await this.exchange(raw, content);
      this.cors.learn(this, real.raw);
      return real;
    } catch (error) {
      // A client that speaks HTTP/2 gets the upstream's own reset, which may tell it to try again.
      throw untranslatedKind(error) || (this.stream && http2Fault(error))
        ? error
        : upstream.failure(error);
    }
  }

  private exchange(raw: string[], body: ChunkSource | undefined): Promise<WireReply> {
    const { upstream, method, target, accepted } = this;
    const onContinue = () => this.sendContinue();
    const onOver = () => --this.sending === 0 && this.res.writableEnded && this.discard();
    const again = () => {
      this.signal.throwIfAborted();
      return this.exchange(raw, body);
    };
    const session = upstream.sessionFor(this.req);
    if (session instanceof Promise) return session.then(again);
    this.sending++;
    if (session)
      return forwardStream(
        session,
        { method, path: upstream.pathOf(target), raw, body },
        accepted,
        { onContinue, onOver },
      );

    const request = upstream.open(method, target, writable(raw)).once('close', onOver);
    const handshake = upstream.handshake(request);
    if (!handshake) return forward(request, body, accepted, onContinue);
    const leave = () => request.destroy();
    this.res.once('close', leave);
    return handshake.then((hasHttp1) => {
      this.res.off('close', leave);
      return hasHttp1 ? forward(request, body, accepted, onContinue) : again();
    });
  }

  /** A body that may be sent again is kept as it flows. */
  private ownBody(once: boolean | undefined): ChunkSource | undefined {
    if (!this.hasBody) return undefined;
    return once && !this.bodyOpened ? this.upload() : sourceOf(this.body() as never);
  }

  private outboundHeaders(): string[] {
    const { req, upstream } = this;
    const { connection, upgrade = '', host, 'transfer-encoding': encoding } = req.headers;
    const raw = without(req.rawHeaders, hopByHop(connection));
    if (host === undefined) raw.unshift('Host', upstream.host ?? 'localhost');
    for (let i = 0; upstream.host && i < raw.length; i += 2) {
      if (raw[i]?.length === 4 && raw[i]?.toLowerCase() === 'host') raw[i + 1] = upstream.host;
    }
    if (encoding) raw.push('Transfer-Encoding', encoding);
    if (isUpgrade(req)) raw.push('Connection', 'Upgrade', 'Upgrade', upgrade);
    // Given no length, Node would send an empty chunked body.
    const unframed = !encoding && !req.headers['content-length'];
    if (unframed && !BODILESS.test(this.method)) raw.push('Content-Length', '0');
    return raw;
  }
}

const BODILESS = /^(GET|HEAD|DELETE|OPTIONS|TRACE)$/;
