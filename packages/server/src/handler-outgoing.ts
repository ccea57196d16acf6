import type { Bytes } from '@mishap/adapter';
import type { Changes, Labels } from '@mishap/core';
import { asOnWire, show } from '@mishap/core/internal';
import type { Relay } from '@mishap/node/internal';
import { Arrival } from './server-outgoing.ts';

export type Handler = (request: Request) => Response | Promise<Response>;

/** A request to a server whose replies come from a function. */
export class HandlerArrival extends Arrival {
  private readonly relay: Relay;
  private readonly handler: Handler;

  constructor(relay: Relay, handler: Handler, labels: Labels | undefined) {
    super(relay.incoming, relay.outgoing, labels);
    this.relay = relay;
    this.handler = handler;
  }

  async send({ headers = this.headers(), body }: Changes): Promise<Response> {
    const { method, signal } = this;
    const content = method === 'GET' || method === 'HEAD' ? null : (body ?? this.body());
    const reply = await this.handler(
      new Request(this.url, {
        method,
        headers,
        signal,
        body: content,
        duplex: 'half',
      } as RequestInit),
    );
    if (typeof reply?.arrayBuffer !== 'function')
      throw new TypeError(`the handler must return a Response, but gave ${show(reply)}`);
    return asOnWire(reply);
  }

  write(reply: Response): Promise<void> {
    return this.relay.write(reply);
  }

  protected openBody(): Bytes {
    return this.relay.openBody();
  }
}

/** Reads the request to its end, as a real server would, and answers 200. */
export const sayOk: Handler = async (request) => {
  await request.body?.pipeTo(new WritableStream());
  return new Response('OK\n', { headers: { 'content-length': '3' } });
};
