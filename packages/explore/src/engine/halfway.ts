import { type Call, chain, type Effect, pipeBody } from '@mishap/core';
import { buildResponse, copyHeaders } from '@mishap/core/internal';

/** Ends any body at its half, or in the middle of its first chunk if its length is not known. */
const half: Effect = pipeBody(
  (_, headers) =>
    async function* (chunks) {
      let left = headers.has('content-length')
        ? Math.floor(Number(headers.get('content-length')) / 2)
        : undefined;
      for await (const chunk of chunks) {
        left ??= Math.floor(chunk.length / 2);
        if (left > 0) yield chunk.subarray(0, left);
        left -= chunk.length;
        if (left <= 0) break;
      }
    },
  { keepLength: true },
);

/** Gives half of the body, lets the real one go, and runs `then` in place of the rest. */
export function halfway(then: (call: Call) => unknown): Effect {
  const rest = pipeBody(
    (call) =>
      async function* (chunks) {
        yield* chunks;
        await then(call);
      },
    { keepLength: true },
  );
  return onWire(chain(rest, half));
}

const [ENCODING, HIDDEN] = ['content-encoding', 'x-mishap-encoding'];

/**
 * Lets an effect cut a compressed body as it is on the wire, where `next` would give it decoded.
 */
function onWire(effect: Effect): Effect {
  function renamed(reply: Response, from: string, to: string): Response {
    const coding = reply.headers.get(from);
    return coding
      ? buildResponse(reply.body, reply, [...copyHeaders(reply.headers, from), [to, coding]])
      : reply;
  }
  return async (call, next) => {
    const { replies } = Object(call).running as { replies: { close(reply: Response): Response } };
    const reply = await effect(call, async () =>
      renamed(replies.close(await next()), ENCODING, HIDDEN),
    );
    return renamed(reply as Response, HIDDEN, ENCODING);
  };
}
