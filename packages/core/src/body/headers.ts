import type { HeadersInput } from './inputs.ts';

/**
 * A copy without the named headers. It goes by way of a list, because msw patches `Headers` so that
 * a direct copy of one that fetch made comes out empty.
 */
export function copyHeaders(headers: HeadersInput | undefined, ...without: string[]): Headers {
  const copy = new Headers(
    Symbol.iterator in Object(headers) ? [...(headers as Headers)] : headers,
  );
  for (const name of without) copy.delete(name);
  return copy;
}
