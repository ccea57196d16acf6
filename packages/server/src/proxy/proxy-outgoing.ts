import type { Bytes, Passed } from '@mishap/adapter';
import type { Changes, Labels } from '@mishap/core';
import { allowsBody, untranslatedKind } from '@mishap/core/internal';
import {
  fromRaw,
  groupRaw,
  type Relay,
  relayInterim,
  sendHead,
  writable,
} from '@mishap/node/internal';
import { Arrival, originOf } from '../server-outgoing.ts';
import { hopByHop, without } from './hop-by-hop.ts';
import type { Upstream } from './upstream.ts';

/** A request to the reverse proxy. Rules see it as it will go to the upstream. */
export class ProxyArrival extends Arrival {
  private readonly relay: Relay;
  private readonly upstream: Upstream;

  constructor(relay: Relay, upstream: Upstream, labels: Labels | undefined) {
    super(
      relay.incoming,
      relay.outgoing,
      labels,
      upstream.host ? upstream.origin : originOf(relay.incoming),
    );
    this.relay = relay;
    this.upstream = upstream;
  }

  /** Whether `pipe` can do: it knows neither tunnels nor waiting for 100 Continue. */
  get isPlain(): boolean {
    return !this.isUpgrade && !this.incoming.headers.expect;
  }

  override headers(): Headers {
    return fromRaw(this.outboundHeaders());
  }

  async send(changes: Changes): Promise<Response> {
    const { relay, upstream, method, target } = this;
    const open = (headers: Record<string, string | string[]>) =>
      upstream.open(method, target, headers);
    const reply = await relay
      .forward(open, this.outboundHeaders(), changes, () => this.body(), this.signal)
      .catch((error) => {
        throw untranslatedKind(error) ? error : upstream.failure(error);
      });
    const isHop = hopByHop(reply.headers.get('connection'));
    if (reply.status !== 101)
      for (const name of [...reply.headers.keys()].filter(isHop)) reply.headers.delete(name);
    return reply;
  }

  write(reply: Response): Promise<void> {
    return this.relay.write(reply);
  }

  /** The direct path, for a request that no effect touches: sockets piped, with no `Response`. */
  pipe(verdict: Passed | undefined, fail: (error: unknown) => void): void {
    const { incoming, outgoing, upstream } = this;
    const request = upstream.open(this.method, this.target, this.outboundHeaders());
    outgoing.on('close', () =>
      outgoing.writableFinished && request.writableEnded ? undefined : request.destroy(),
    );
    relayInterim(request, outgoing);
    let answered = false;
    let failure: unknown;
    request.on('error', (error) => {
      failure = error;
    });
    // With no error if the upstream switches protocols unasked.
    request.on('close', () => {
      if (answered) return;
      failure ??= new Error('it hung up');
      verdict?.failed(failure);
      incoming.unpipe(request).resume();
      fail(upstream.failure(failure));
    });

    request.on('response', (message) => {
      const { statusCode = 502, statusMessage, headers, rawHeaders } = message;
      answered = true;
      verdict?.answered(statusCode, headers['retry-after']);
      const chunked =
        !headers['content-length'] && this.method !== 'HEAD' && allowsBody(statusCode);
      const isHop = hopByHop(headers.connection);
      // Node refuses to announce trailers that it has no way to send.
      const dropped =
        headers.trailer && (!chunked || incoming.httpVersion === '1.0')
          ? (name: string) => name === 'trailer' || isHop(name)
          : isHop;
      try {
        outgoing.sendDate = false;
        outgoing.writeHead(statusCode, statusMessage, writable(without(rawHeaders, dropped)));
      } catch (error) {
        // Node parses some replies that it will not write.
        request.destroy();
        return fail(upstream.failure(error));
      }
      // The head of an event stream must not wait for its first event.
      process.nextTick(() => message.complete || sendHead(outgoing));
      if (chunked) message.on('end', () => outgoing.addTrailers(groupRaw(message.rawTrailers)));
      // The head goes out before the cut does.
      message.on('error', (error) => sendHead(outgoing, () => fail(error)));
      message.pipe(outgoing);
    });

    if (!this.hasBody) return void request.end();
    incoming.on('end', () => request.addTrailers(groupRaw(incoming.rawTrailers)));
    sendHead(request);
    incoming.pipe(request);
  }

  protected openBody(): Bytes {
    return this.relay.openBody();
  }

  private get isUpgrade(): boolean {
    return Boolean((this.incoming as { upgrade?: boolean }).upgrade);
  }

  private outboundHeaders(): string[] {
    const { incoming, upstream } = this;
    const { connection, upgrade = '', host, 'transfer-encoding': encoding } = incoming.headers;
    const raw = without(incoming.rawHeaders, hopByHop(connection));
    if (host === undefined) raw.unshift('Host', upstream.host ?? 'localhost');
    for (let i = 0; upstream.host && i < raw.length; i += 2) {
      if (raw[i]?.length === 4 && raw[i]?.toLowerCase() === 'host') raw[i + 1] = upstream.host;
    }
    if (encoding) raw.push('Transfer-Encoding', encoding);
    if (this.isUpgrade) raw.push('Connection', 'Upgrade', 'Upgrade', upgrade);
    // Given no length, Node would send an empty chunked body.
    const unframed = !encoding && !incoming.headers['content-length'];
    if (unframed && /^(POST|PUT|PATCH)$/.test(this.method)) raw.push('Content-Length', '0');
    return writable(raw);
  }
}
