import { type Effect, pipeBody } from '@mishap/core';
import { isRedirect, knownBody } from '../engine/replies.ts';
import type { Endpoint } from '../engine/site.ts';

export interface WatchedCall extends Endpoint {
  hasBody: boolean;
}

/** An effect that changes nothing, and learns whether the reply has a body. */
export function watchBody(seen: WatchedCall): Effect {
  const known = knownBody(seen);
  seen.hasBody = known ?? false;
  if (known !== undefined) return () => undefined;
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
    return isRedirect(reply.status) ? reply : watch(call, async () => reply);
  };
}
