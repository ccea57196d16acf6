import { copyHeaders } from '../body/headers.ts';
import { buildResponse } from '../body/responses.ts';
import { type Bytes, pipeStream, vouch } from '../body/streams.ts';
import { checkChoice, checkFunction, checkOptions } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import type { Call, Effect } from '../types.ts';

export type Direction = 'response' | 'request';

/** Makes one body out of another, chunk by chunk. An async generator function is one. */
export type Pipe = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

export interface PipeOptions {
  /** Default `'response'`. */
  direction?: Direction | undefined;
  /** Keep the declared `Content-Length`, for a pipe that gives as many bytes or fails. */
  keepLength?: boolean;
}

/**
 * Builds an effect on a body as it flows, with back-pressure and cancellation taken care of.
 * `plan` runs once per message that has a body, and returns its pipe or nothing to leave it alone.
 *
 * @example
 * const dropFirstChunk = pipeBody((call) => async function* (chunks) {
 *   call.note('dropped a chunk');
 *   let first = true;
 *   for await (const chunk of chunks) {
 *     if (!first) yield chunk;
 *     first = false;
 *   }
 * });
 */
export function pipeBody(
  plan: (call: Call, headers: Headers) => Pipe | undefined,
  options: PipeOptions = {},
): Effect {
  checkFunction('pipeBody', 'the plan', plan);
  checkOptions('pipeBody', options, 'direction', 'keepLength');
  const { direction = 'response', keepLength = false } = options;
  checkDirection('pipeBody', direction);

  function reshape(call: Call, body: Bytes | null, original: Headers) {
    const pipe = body && !call.stopped ? plan(call, original) : undefined;
    if (!body || !pipe) return undefined;
    const headers = copyHeaders(original);
    if (!keepLength) headers.delete('content-length');
    return { headers, body: vouch(pipeStream(() => body, pipe)) };
  }

  const onRequest: Effect = (call, next) => {
    const changes = reshape(call, call.stream(), call.headers);
    return changes && next(changes);
  };
  const onReply: Effect = async (call, next) => {
    const reply = await next();
    const changed = reshape(call, reply.body, reply.headers);
    return changed ? buildResponse(changed.body, reply, changed.headers) : reply;
  };
  return passing(function pipeBody(call, next) {
    // A stream has one body, which counts as its request.
    const isOneWay = Object(call).outgoing?.oneWay;
    return (direction === 'request' || isOneWay ? onRequest : onReply)(call, next);
  });
}

export function checkDirection(fn: string, direction: Direction): void {
  checkChoice(fn, 'direction', direction, ['response', 'request']);
}
