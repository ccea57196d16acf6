import { reasonPhrase } from '@mishap/adapter';
import { allowsBody, buildResponse } from '@mishap/core/internal';
import { bodyFor, bytesOf, type HttpEvent, type Platform, pairsOf } from './http-event.ts';
import { asBytes, lastOfEach, listsOf } from './http-headers.ts';

/** Format 2.0 takes any value for the body of a 200. */
const isBare = (result: unknown, platform: Platform) =>
  platform === 'v2' && Object(result).statusCode === undefined;

/** A result that the platform cannot read is a 502. */
export function statusOf(result: unknown, platform: Platform): number {
  const status = isBare(result, platform) ? 200 : Number(Object(result).statusCode);
  return Number.isInteger(status) && status >= 200 && status <= 599 ? status : 502;
}

/** The reply that the platform would make of a handler's result. */
export function replyOf(result: unknown, platform: Platform): Response {
  const given = Object(result);
  if (isBare(result, platform)) {
    const body = typeof result === 'string' ? result : JSON.stringify(result ?? null);
    return new Response(body, { headers: { 'content-type': 'application/json' } });
  }
  const status = statusOf(result, platform);
  const cookies = given.cookies && { 'set-cookie': given.cookies };
  const bytes = allowsBody(status) ? bytesOf(given) : undefined;
  const headers = asBytes(pairsOf(given.headers, { ...given.multiValueHeaders, ...cookies }));
  return buildResponse(
    bytes ? new Blob([bytes]).stream() : null,
    { status, statusText: '' },
    headers,
  );
}

/** The platform frames the body itself. */
const FRAMING = /^(content-length|transfer-encoding|connection)$/;

/** The result for which the platform gives this reply. */
export async function resultOf(
  reply: Response,
  event: HttpEvent,
  platform: Platform,
): Promise<object> {
  const { status: statusCode } = reply;
  const rest = { statusCode, ...bodyFor(new Uint8Array(await reply.arrayBuffer())) };
  const all = listsOf([...reply.headers].filter(([name]) => !FRAMING.test(name)));
  if (platform === 'alb') {
    const statusDescription = `${statusCode} ${reasonPhrase(statusCode)}`.trim();
    // A target group that sends lists reads only lists.
    const headers = event.multiValueHeaders
      ? { multiValueHeaders: all }
      : { headers: lastOfEach(all) };
    return { ...rest, statusDescription, ...headers };
  }
  const { 'set-cookie': cookies, ...others } = all;
  const own = platform === 'v2' ? { cookies } : { multiValueHeaders: { 'set-cookie': cookies } };
  return { ...rest, headers: lastOfEach(others), ...(cookies && own) };
}
