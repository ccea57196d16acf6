import type { RequestOptions } from 'node:http';
import type { Peer } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import type { Bytes, Passed } from '@mishap/core/internal';
import { headersOf, type NodeRequest, writtenJson } from '../internals/client-request.ts';
import { TimerRefs } from '../internals/timer-refs.ts';
import { urlHost } from '../url-host.ts';
import { pathOf } from '../wire/headers.ts';
import { RequestBody } from '../wire/request-body.ts';
import { streamOf } from '../wire/streams.ts';
import { WireOutgoing } from '../wire/wire-outgoing.ts';
import type { TakenCall } from './taken-call.ts';

/** One `ClientRequest`, described for the scenario. */
export class NodeOutgoing extends WireOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string | undefined;
  readonly peer: Peer;
  readonly letGo: (verdict: Passed) => boolean;
  labels: Labels | undefined;
  /** The request on its socket, once it has one. */
  attached: TakenCall | undefined;
  private needsServer: boolean | undefined;
  private knownTimers: TimerRefs | undefined;
  private readonly request: NodeRequest;
  private knownTaken: Promise<TakenCall> | undefined;
  private resolveTaken: ((taken: TakenCall) => void) | undefined;
  /** The headers as effects last saw them. */
  private shown: Headers | undefined;
  private knownBody: RequestBody | null | undefined;

  /** Make it before the agent sees the request: a proxy's agent rewrites the path. */
  constructor(request: NodeRequest, options: RequestOptions, letGo: (verdict: Passed) => boolean) {
    super();
    this.letGo = letGo;
    const { method, path, protocol } = request;
    const host = options.host || 'localhost';
    this.request = request;
    this.method = method;
    this.peer = { host, port: Number(options.port) };
    if (path.startsWith('/')) {
      const port = options.socketPath ? '' : `:${options.port}`;
      this.url = `${protocol}//${urlHost(host)}${port}${path}`;
      this.path = pathOf(path);
    } else {
      // A proxy is given the whole URL, or with CONNECT the host and port.
      this.url = path.includes('://')
        ? path
        : `${protocol}//${method === 'CONNECT' ? path : host}/`;
    }
  }

  /** Gives it the request on its socket, which effects may be waiting for. */
  attach(taken: TakenCall): void {
    this.knownTaken ??= Promise.resolve(taken);
    this.attached = taken;
    if (this.needsServer !== undefined) taken.expect(this.needsServer);
    this.resolveTaken?.(taken);
  }

  onWait(needsServer: boolean): void {
    this.needsServer = needsServer;
    this.attached?.expect(needsServer);
  }

  onTimer(timer: NodeJS.Timeout): () => void {
    this.attached?.onSleep();
    return this.timers.add(timer);
  }

  get timers(): TimerRefs {
    this.knownTimers ??= new TimerRefs();
    return this.knownTimers;
  }

  get hasBody(): boolean {
    return this.upload !== null;
  }

  get streamed(): boolean {
    return this.upload?.streamed ?? false;
  }

  headers(): Headers {
    this.shown = headersOf(this.request);
    return this.shown;
  }

  body(): Bytes | null {
    return this.upload?.take() ?? null;
  }

  peek(): unknown {
    return writtenJson(this.request);
  }

  async send(changes: Changes): Promise<Response> {
    const taken = await this.taken;
    this.signal.throwIfAborted();
    // A body that may be sent again is kept as it flows.
    const once = changes.unobserved || this.streamed;
    const asWritten = once && !changes.headers && !taken.written.opened;
    return taken.send(
      { ...changes, tunnel: this.tunnel, shown: this.shown },
      asWritten ? undefined : () => this.body() ?? this.openBody(),
    );
  }

  private get taken(): Promise<TakenCall> {
    this.knownTaken ??= new Promise((resolve) => {
      this.resolveTaken = resolve;
    });
    return this.knownTaken;
  }

  private get upload(): RequestBody | null {
    if (this.knownBody !== undefined) return this.knownBody;
    const headers = headersOf(this.request);
    const declared = headers.get('content-length');
    const length =
      headers.has('transfer-encoding') || declared === null ? undefined : Number(declared);
    const chunked =
      headers.has('transfer-encoding') ||
      (length === undefined && this.request.useChunkedEncodingByDefault);
    // Keeping a copy reads ahead, which a client that waits for 100 Continue must not be made to do.
    const kept = headers.has('expect') ? undefined : length;
    this.knownBody = chunked || length ? new RequestBody(() => this.openBody(), kept) : null;
    return this.knownBody;
  }

  private openBody(): Bytes {
    return streamOf(async () => (await this.taken).chunk());
  }
}
