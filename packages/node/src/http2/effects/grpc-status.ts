import { GRPC_CODES } from '@mishap/adapter';
import type { Effect } from '@mishap/core';
import { checkOptions, copyHeaders, refuse, warnOnce } from '@mishap/core/internal';
import { numberOf } from '../error-codes.ts';
import { grpcMessage } from '../wire/headers.ts';

/** A gRPC status other than OK, by its name or its number. */
export type GrpcCode = Exclude<(typeof GRPC_CODES)[number], 'OK'> | number;

export interface GrpcStatusOptions {
  message?: string | undefined;
  /** Such as `{ 'grpc-retry-pushback-ms': '500' }`. */
  trailers?: Readonly<Record<string, string>> | undefined;
}

/**
 * Ends a gRPC call with a status, in place of the server. Inside `eachMessage` it ends the stream in place
 * of a message.
 *
 * @example
 * rule('/shop.Orders/Place', times(2, grpcStatus('UNAVAILABLE', { message: 'try later' })));
 */
export function grpcStatus(code: GrpcCode, options: GrpcStatusOptions = {}): Effect {
  const number = numberOf('grpcStatus', GRPC_CODES, code);
  if (number === 0)
    refuse('grpcStatus', 'the code', 'a failure, since OK needs a message to go with it', code);
  checkOptions('grpcStatus', options, 'message', 'trailers');
  const { message = '', trailers = {} } = options;
  if (typeof message !== 'string') refuse('grpcStatus', 'message', 'text', message);
  const fields = [
    ...readTrailers(trailers),
    ['grpc-status', `${number}`],
    ...(message ? [['grpc-message', grpcMessage(message)]] : []),
  ];
  const warn = warnOnce();

  return function grpcStatus(call) {
    const [type] =
      /^application\/grpc(-web(-text)?)?(\+\w+)?/i.exec(call.headers.get('content-type') ?? '') ??
      [];
    if (!type)
      return warn(
        'grpcStatus() met a call that is not gRPC, and let it pass. For HTTP, use status()',
      );
    call.note(`grpcStatus ${GRPC_CODES[number]}`);
    return new Response(null, {
      headers: [['content-type', type], ...fields] as [string, string][],
    });
  };
}

function readTrailers(trailers: NonNullable<GrpcStatusOptions['trailers']>): Headers {
  try {
    const headers = copyHeaders(trailers);
    if (!['grpc-status', 'grpc-message', 'content-type'].some((name) => headers.has(name)))
      return headers;
  } catch {
    // Refused below.
  }
  refuse(
    'grpcStatus',
    'trailers',
    'valid names and values, without the status and its message',
    trailers,
  );
}
