// What a stub of fetch is given and gives, which may be anything that looks enough like the real thing.
import { buildResponse } from '@mishap/core/internal';

/** The request as far as it can be read without a trace. Nothing if the arguments are no request. */
export function requestIn(
  [input, init]: unknown[],
  takesPaths: boolean,
): [string, RequestInit] | undefined {
  const url = Object(input).url ?? Object(input).href ?? input;
  if (typeof url !== 'string' || !(takesPaths ? /^(https?:\/)?\// : /^https?:\/\//i).test(url))
    return undefined;
  const field = (name: keyof RequestInit) =>
    Object(init)[name] ?? (Object(input).url && Object(input)[name]);
  const { body } = Object(init);
  const isReadable =
    typeof body === 'string' || ArrayBuffer.isView(body) || body instanceof URLSearchParams;
  return [
    url,
    {
      method: field('method'),
      headers: field('headers'),
      signal: field('signal'),
      body: isReadable ? (body as BodyInit) : null,
    },
  ];
}

/** Its status and headers. It throws for what is no reply, so that the call counts as unanswered. */
export function headOf(reply: unknown): { status: number; headers: Headers } {
  const { status, ok, json, text, body, headers } = Object(reply);
  if (typeof status !== 'number' && typeof ok !== 'boolean' && !json && !text)
    throw new TypeError('no reply');
  const fields = new Headers(Symbol.iterator in Object(headers) ? [...headers] : []);
  if (body === null || !(body || json || text)) fields.set('content-length', '0');
  return { status: status ?? (ok === false ? 500 : 200), headers: fields };
}

/** A stub's reply as a `Response`, for a fault to act on. */
export async function asResponse(reply: unknown): Promise<Response> {
  if (reply instanceof Response) return reply;
  const { status, headers } = headOf(reply);
  const stub = Object(reply);
  const text = stub.text ? await stub.text() : JSON.stringify(await stub.json?.());
  headers.delete('content-length');
  headers.delete('content-encoding');
  return buildResponse(new Response(text).body, { status, statusText: stub.statusText }, headers);
}
