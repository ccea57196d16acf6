import { type Effect, pipeBody } from '@mishap/core';
import { POINT_METHOD } from '@mishap/core/internal';
import type { Site } from '../engine/plan.ts';

export interface SeenCall {
  site: Site;
  /** Whether its reply had a body to cut. */
  hasBody: boolean;
}

/** An effect that changes nothing, and learns whether the reply has a body. */
export function watchBody(seen: SeenCall): Effect {
  const { protocol, method } = seen.site;
  seen.hasBody = protocol === 'redis' || protocol === 'postgres';
  // A function's result arrives whole or not at all.
  if (protocol ? protocol !== 'tcp' || method !== 'SEND' : method === POINT_METHOD)
    return () => undefined;
  const watch = pipeBody((_, headers) => {
    const length = headers.get('content-length');
    seen.hasBody = length !== '0';
    if (length !== null) return undefined;
    return async function* (chunks) {
      let size = 0;
      for await (const chunk of chunks) {
        size += chunk.length;
        yield chunk;
      }
      seen.hasBody = size > 0;
    };
  });
  return async (call, next) => {
    const reply = await next();
    // Clients that follow a redirect do not read its body.
    return reply.status >= 300 && reply.status < 400 ? reply : watch(call, async () => reply);
  };
}
