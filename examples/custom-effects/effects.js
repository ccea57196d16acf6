import { chain, jitter, networkError, pipeBody, withProbability } from 'mishap/core';

/** A cache that never expires: every call gets the first reply. State lives in `call.state`. */
export function staleCache() {
  return async function staleCache(call, next) {
    const cache = call.state(staleCache, () => ({}));
    if (cache.reply) {
      call.note('stale');
      return new Response(cache.body, cache.reply);
    }
    const reply = await next();
    Object.assign(cache, { body: await reply.clone().arrayBuffer(), reply });
    return reply;
  };
}

/** A connection that dies once the body has shown `marker`. */
export function dieAfter(marker) {
  return pipeBody(
    (call) =>
      async function* (chunks) {
        let seen = '';
        for await (const chunk of chunks) {
          yield chunk;
          seen = seen.slice(-marker.length) + Buffer.from(chunk);
          if (!seen.includes(marker)) continue;
          call.note(`died after ${marker}`);
          throw networkError('reset');
        }
      },
  );
}

/** Effects of your own compose with the built-in ones. */
export const badEdgeNode = () => chain(jitter('1ms', '5ms'), withProbability(0.5, staleCache()));
