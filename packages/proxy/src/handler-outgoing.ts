import type { Changes, Labels } from '@mishap/core';
import { asOnWire, show } from '@mishap/core/internal';
import { type Accepted, ServerOutgoing } from './server-outgoing.ts';

export type RequestHandler = (request: Request) => Response | Promise<Response>;

/** A request to a server whose replies come from a function. */
export class HandlerOutgoing extends ServerOutgoing {
  private readonly handler: RequestHandler;

  constructor(accepted: Accepted, handler: RequestHandler, labels: Labels | undefined) {
    super(accepted, labels);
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
}

/** Reads the request to its end, as a real server would, and answers 200. */
export const sayOk: RequestHandler = async (request) => {
  await request.body?.pipeTo(new WritableStream());
  return new Response('OK\n', { headers: { 'content-length': '3' } });
};
