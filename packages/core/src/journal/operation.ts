import { type Bytes, discard } from '../body/streams.ts';

/** A larger body is an upload, and not worth taking apart. */
export const MAX_BODY: number = 2 ** 20;
export const MAX_NAME = 100;

/** `GetItem` for `X-Amz-Target: DynamoDB_20120810.GetItem`. */
export function awsOperation(headers: Headers): string | undefined {
  return headers.get('x-amz-target')?.split('.').pop()?.slice(0, MAX_NAME) || undefined;
}

/** `query GetUser` or `mutation Pay` for GraphQL, and the method for JSON-RPC. A batch has several. */
export function bodyOperation(text: string): string | undefined {
  if (text.length > MAX_BODY || !/"(query|operationName|jsonrpc)"/.test(text)) return undefined;
  try {
    const names = [JSON.parse(text)]
      .flat()
      .map((one) => (one.jsonrpc ? one.method : graphqlOperation(one)));
    if (!names.every((name) => name && typeof name === 'string')) return undefined;
    return [...new Set(names.map((name) => name.slice(0, MAX_NAME)))].slice(0, 8).join(' + ');
  } catch {
    return undefined;
  }
}

/** One with no name goes by its first field. A persisted one tells its name, but not its kind. */
export function graphqlOperation({
  query,
  operationName,
}: Record<string, unknown>): string | undefined {
  if (typeof query !== 'string') return /^\w+$/.exec(`${operationName ?? ''}`)?.[0];
  const code = query.replace(/"(?:\\.|[^"\\])*"?|#.*/g, '');
  const definitions = /(?:^|\})\s*(?:(query|mutation|subscription)\b\s*(\w*)[^{}]*)?\{[\s.]*(\w+)/g;
  for (const [, kind = 'query', name, field] of code.matchAll(definitions))
    if (!operationName || name === operationName) return `${kind} ${name || field}`;
  return undefined;
}

/** The text of what an adapter's `peek` gives. Of a stream, that is the first chunk. */
export async function peekedText(peeked: unknown): Promise<string> {
  let body = await peeked;
  if ('getReader' in Object(body)) {
    const stream = body as Bytes;
    const reader = stream.getReader();
    body = (await reader.read()).value;
    reader.releaseLock();
    discard(stream);
  }
  if (ArrayBuffer.isView(body) && body.byteLength <= MAX_BODY)
    return new TextDecoder().decode(body as Uint8Array);
  return typeof body === 'string' ? body : '';
}
