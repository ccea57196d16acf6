import http, { type ClientRequest, type RequestOptions } from 'node:http';
import https from 'node:https';
import type { Bytes, Peer } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import { fromRaw } from '../wire/headers.ts';
import type { Relay } from '../wire/relay.ts';
import { RequestBody } from '../wire/request-body.ts';
import { WireOutgoing } from '../wire/wire-outgoing.ts';

/** The parts of a request that Node has long had but does not type. */
export type NodeRequest = ClientRequest & {
  agent?: http.Agent & { options?: http.AgentOptions };
  timeout?: number;
  res?: http.IncomingMessage;
  _header?: string | null;
  _contentLength?: number | null;
  _implicitHeader(): void;
  onSocket(socket: unknown, error?: unknown): void;
};

interface Arrival {
  relay: Promise<Relay>;
  resolve(relay: Relay): void;
}

/** A request target without its query. */
export function pathOf(target: string): string {
  const query = target.indexOf('?');
  return query < 0 ? target : target.slice(0, query);
}

/** One `ClientRequest`, described for the scenario. */
export class Attempt extends WireOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string | undefined;
  readonly labels: Labels | undefined;
  readonly request: NodeRequest;
  readonly options: RequestOptions;
  readonly peer: Peer;
  readonly agent: object;
  /** Hears of each real request. */
  onForward: ((request: ClientRequest) => void) | undefined;
  private knownArrival: Arrival | undefined;
  private knownBody: RequestBody | null | undefined;

  constructor(
    request: NodeRequest,
    options: RequestOptions,
    agent: object,
    labels: Labels | undefined,
  ) {
    super();
    const { method, path, protocol } = request;
    const host = options.host || 'localhost';
    this.request = request;
    this.options = options;
    this.agent = agent;
    this.labels = labels;
    this.method = method;
    this.peer = { host, port: Number(options.port) };
    if (path.startsWith('/')) {
      const port = options.socketPath ? '' : `:${options.port}`;
      this.url = `${protocol}//${host.includes(':') ? `[${host}]` : host}${port}${path}`;
      this.path = pathOf(path);
    } else {
      // A proxy is given the whole URL, or with CONNECT the host and port.
      this.url = path.includes('://')
        ? path
        : `${protocol}//${method === 'CONNECT' ? path : host}/`;
    }
  }

  /** The request's coming to the in-memory server, if the effects take over. */
  get arrival(): Arrival {
    if (!this.knownArrival) {
      let resolve!: Arrival['resolve'];
      const relay = new Promise<Relay>((settle) => {
        resolve = settle;
      });
      this.knownArrival = { relay, resolve };
    }
    return this.knownArrival;
  }

  get streamed(): boolean {
    return this.upload?.streamed ?? false;
  }

  headers(): Headers {
    const { request } = this;
    // Headers that were given as an array exist only in their written form.
    const lines = request._header?.split('\r\n').slice(1, -2);
    if (lines) return fromRaw(lines.flatMap((line) => line.split(/: (.*)/, 2)));
    const fields = Object.entries(request.getHeaders());
    const headers = fromRaw(
      fields.flatMap(([name, value]) => [value].flat().flatMap((one) => [name, `${one}`])),
    );
    if (
      request._contentLength &&
      !headers.has('content-length') &&
      !headers.has('transfer-encoding')
    ) {
      headers.set('content-length', `${request._contentLength}`);
    }
    return headers;
  }

  body(): Bytes | null {
    return this.upload?.take() ?? null;
  }

  async send(changes: Changes): Promise<Response> {
    const { request, options, agent, method } = this;
    const relay = await this.arrival.relay;
    const { headers, rawHeaders } = relay.incoming;
    const { protocol, path } = request;
    const open = (fields: RequestOptions['headers']) => {
      const real = (protocol === 'https:' ? https : http).request({
        ...options,
        ...{ agent: agent as http.Agent, protocol, method, path, headers: fields },
        // The caller's own request has taken care of these.
        ...{ auth: undefined, setHost: false, signal: undefined, timeout: undefined },
      });
      this.onForward?.(real);
      return real;
    };
    const framed = Number(headers['content-length']) > 0 || headers['transfer-encoding'];
    const ownBody = () => (framed ? (this.body() ?? relay.openBody()) : null);
    return relay.forward(open, rawHeaders, changes, ownBody, this.signal);
  }

  private get upload(): RequestBody | null {
    if (this.knownBody !== undefined) return this.knownBody;
    const { request } = this;
    const headers = this.headers();
    const declared = headers.get('content-length') ?? request._contentLength;
    const length =
      headers.has('transfer-encoding') || declared == null ? undefined : Number(declared);
    const chunked =
      headers.has('transfer-encoding') ||
      (length === undefined && request.useChunkedEncodingByDefault);
    // Keeping a copy reads ahead, which a client that waits for 100 Continue must not be made to do.
    const kept = headers.has('expect') ? undefined : length;
    this.knownBody = chunked || length ? new RequestBody(() => this.openBody(), kept) : null;
    return this.knownBody;
  }

  /** An effect may ask for the body before the request has reached the in-memory server. */
  private openBody(): Bytes {
    let reader: Promise<ReadableStreamDefaultReader<Uint8Array>> | undefined;
    const open = async () => (await this.arrival.relay).openBody().getReader();
    return new ReadableStream(
      {
        async pull(controller) {
          reader ??= open();
          const { done, value } = await (await reader).read();
          if (done) controller.close();
          else controller.enqueue(value);
        },
        cancel: async () => (await reader)?.cancel(),
      },
      { highWaterMark: 0 },
    );
  }
}
