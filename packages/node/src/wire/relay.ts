import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http';
import type { Bytes } from '@mishap/adapter';
import type { Changes } from '@mishap/core';
import { pipeStream } from '@mishap/core/internal';
import { forward, type Upstream } from './forward.ts';
import type { RawHeaders } from './headers.ts';
import { toWeb } from './streams.ts';
import { writeReply } from './write-reply.ts';

/** A request that has reached a server, in memory or on a port, from its body to its reply. */
export class Relay {
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
  private readonly upstreams: Upstream[] = [];
  /** The client is waiting for 100 Continue before it sends its body. */
  private owesContinue: boolean;
  /** While the caller's own body is being forwarded, the real server decides on 100 Continue. */
  private forwarding = false;
  private sending = 0;

  constructor(incoming: IncomingMessage, outgoing: ServerResponse, owesContinue: boolean) {
    this.incoming = incoming;
    this.outgoing = outgoing;
    this.owesContinue = owesContinue;
  }

  /** The request's body. Call it once. */
  openBody(): Bytes {
    return pipeStream(() => {
      if (!this.forwarding) this.sendContinue();
      // Destroying the request would take the connection, and so the reply, with it.
      return toWeb(this.incoming, () => this.incoming.resume());
    });
  }

  async forward(
    open: (headers: Record<string, string | string[]>) => ClientRequest,
    rawHeaders: RawHeaders,
    { headers, body }: Changes,
    ownBody: () => Bytes | null,
    signal: AbortSignal,
  ): Promise<Response> {
    const { incoming, outgoing } = this;
    this.forwarding = true;
    const upstream = await forward({
      incoming,
      outgoing,
      rawHeaders,
      headers,
      body: body ?? ownBody(),
      signal,
      onContinue: () => this.sendContinue(),
      open: (fields) => {
        const request = open(fields);
        this.sending++;
        return request.once('close', () => this.sending--);
      },
    });
    this.upstreams.push(upstream);
    return upstream.response;
  }

  /** The latest real reply, if there is one. */
  get upstream(): Upstream | undefined {
    return this.upstreams.at(-1);
  }

  async write(reply: Response): Promise<void> {
    const origin = this.upstreams.find(
      ({ response }) => response.body && response.body === reply.body,
    );
    await writeReply(this.outgoing, reply, origin ?? this.upstream);
    // An effect that read a part of the upload must not leave the client stuck on the rest.
    if (this.sending === 0) this.incoming.removeAllListeners('readable').resume();
  }

  private sendContinue(): void {
    if (this.owesContinue && !this.outgoing.headersSent) this.outgoing.writeContinue();
    this.owesContinue = false;
  }
}
