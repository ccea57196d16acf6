import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Bytes, Decoder } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import { decoder, fromRaw, pathOf, RequestBody } from '@mishap/node/internal';

/** A request that has come to a server, described for the scenario. Subclasses know who answers. */
export abstract class Arrival implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string;
  /** The path and query. */
  readonly target: string;
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
  private readonly ownLabels: Labels | undefined;
  private controller: AbortController | undefined;
  private upload: RequestBody | undefined;

  constructor(
    incoming: IncomingMessage,
    outgoing: ServerResponse,
    labels: Labels | undefined,
    origin: string = originOf(incoming),
  ) {
    // Express strips the path that a middleware is mounted at from `url`.
    const sent = (incoming as { originalUrl?: string }).originalUrl ?? incoming.url ?? '/';
    // A request for a whole URL gets no say in where it goes.
    this.target =
      sent.startsWith('/') || sent === '*' ? sent : sent.replace(/^([^/]*\/\/)?[^/?]*\/?/, '/');
    this.path = pathOf(this.target);
    this.url = origin + (sent === '*' ? '/' : this.target);
    this.method = incoming.method ?? 'GET';
    this.incoming = incoming;
    this.outgoing = outgoing;
    this.ownLabels = labels;
  }

  get labels(): Labels {
    return () => ({
      client: this.incoming.socket.remoteAddress?.replace(/^::ffff:(?=\d+\.)/, ''),
      ...(typeof this.ownLabels === 'function' ? this.ownLabels() : this.ownLabels),
    });
  }

  /** Aborts when the client leaves. */
  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = new AbortController();
      const { outgoing } = this;
      this.controller = controller;
      if (outgoing.destroyed) controller.abort();
      outgoing.once('close', () => outgoing.writableFinished || controller.abort());
    }
    return this.controller.signal;
  }

  get aborted(): boolean {
    return this.outgoing.destroyed && this.signal.aborted;
  }

  /** Whether the reply's head has gone out. */
  get begun(): boolean {
    return this.outgoing.headersSent;
  }

  get hasBody(): boolean {
    const { headers } = this.incoming;
    return Boolean(headers['transfer-encoding']) || Number(headers['content-length']) > 0;
  }

  get streamed(): boolean {
    return this.hasBody && this.requestBody.streamed;
  }

  headers(): Headers {
    return fromRaw(this.incoming.rawHeaders);
  }

  body(): Bytes | null {
    return this.hasBody ? this.requestBody.take() : null;
  }

  decoder(coding: string): Decoder | undefined {
    return decoder(coding);
  }

  abstract send(changes: Changes): Promise<Response>;

  abstract write(reply: Response): Promise<void>;

  protected abstract openBody(): Bytes;

  private get requestBody(): RequestBody {
    const { 'content-length': length, expect } = this.incoming.headers;
    this.upload ??= new RequestBody(
      () => this.openBody(),
      length && !expect ? Number(length) : undefined,
    );
    return this.upload;
  }
}

let lastHost = 'localhost';

export function originOf({ headers: { host = '' }, socket }: IncomingMessage): string {
  // A Host that is no host must not be a way past the rules.
  if (host !== lastHost)
    lastHost = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`) ? host : 'localhost';
  return `${'encrypted' in socket ? 'https' : 'http'}://${lastHost}`;
}
