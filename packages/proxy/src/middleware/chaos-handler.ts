import type { IncomingMessage } from 'node:http';
import { observe } from '@mishap/adapter';
import type { AdapterOptions, Changes, Scenario } from '@mishap/core';
import {
  checkAdapter,
  checkFunction,
  cloneOf,
  untranslatedKind,
  verdictOn,
  warnOnce,
} from '@mishap/core/internal';
import { decoder } from '@mishap/node/internal';
import { breakConnection } from '../wire-faults.ts';

/**
 * Wraps a handler from `Request` to `Response`, such as Hono's `app.fetch`.
 *
 * @example
 * serve({ fetch: chaosHandler(chaos, app.fetch) });
 */
export function chaosHandler<Rest extends unknown[]>(
  chaos: Scenario,
  handler: (request: Request, ...rest: Rest) => Response | Promise<Response>,
  options: AdapterOptions = {},
): (request: Request, ...rest: Rest) => Response | Promise<Response> {
  checkAdapter('chaosHandler', chaos, options);
  checkFunction('chaosHandler', 'the handler', handler);
  const warn = warnOnce();

  /** Hono's Node server hands over the socket. Other hosts can only be made to drop the connection. */
  function crash(error: unknown, bindings: unknown): Response {
    const kind = untranslatedKind(error);
    if (!kind) throw error;
    const { incoming } = Object(bindings) as { incoming?: IncomingMessage };
    if (incoming?.socket) {
      breakConnection(incoming, kind, warn);
      return new Response(null, { status: 502 });
    }
    warn(
      'a fetch-style handler has no socket to break, so a crash is a 502 whose body fails at once',
    );
    return new Response(new ReadableStream({ pull: (controller) => controller.error(error) }), {
      status: 502,
    });
  }

  return (request, ...rest) => {
    // Sending uses a request's body up, so later reads and resends go to a copy made before.
    let spare = request;
    const verdict = verdictOn(chaos, {
      method: request.method,
      url: request.url,
      labels: options.labels,
      get signal() {
        return request.signal;
      },
      get streamed() {
        return (
          Boolean(request.body) &&
          !(Number(request.headers.get('content-length') ?? Infinity) <= 2 ** 20)
        );
      },
      decoder,
      headers: () => request.headers,
      body() {
        return this.streamed ? request.body : cloneOf(spare).body;
      },
      async send({ headers, body }: Changes) {
        const own = spare;
        if (!this.streamed && own.body) spare = cloneOf(own);
        return handler(
          headers || body
            ? new Request(own, { headers, body, duplex: 'half' } as RequestInit)
            : own,
          ...rest,
        );
      },
    });
    if (!verdict) return handler(request, ...rest);
    if (verdict.reply) return verdict.reply.catch((error) => crash(error, rest[0]));
    return observe(() => handler(request, ...rest), verdict);
  };
}
