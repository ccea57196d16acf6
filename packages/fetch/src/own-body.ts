// The body that the caller gave to fetch.
import { type Bytes, cloneOf, ignore } from '@mishap/core/internal';
import { kindOf } from './arguments.ts';
import { discard } from './discard.ts';
import { runtimeName } from './runtime.ts';

export function hasBody(request: Request | undefined): request is Request {
  return Boolean(
    request && request.method !== 'GET' && request.method !== 'HEAD' && !request.bodyUsed,
  );
}

/** A polyfill's `Request` may have another kind of body. */
const isReadableInNode = (request: Request | undefined): request is Request =>
  runtimeName() === 'node' && hasBody(request) && 'getReader' in Object(request.body);

/** The type and the size that fetch derives from a body which is no stream. */
export function measure(
  body: BodyInit,
  encodedForm: () => Response,
): { type?: string | null; size?: number } {
  const text = (type: string) => ({ type, size: new TextEncoder().encode(`${body}`).length });
  switch (kindOf(body)) {
    case 'String':
      return text('text/plain;charset=UTF-8');
    case 'URLSearchParams':
      return text('application/x-www-form-urlencoded;charset=UTF-8');
    case 'FormData':
      return { type: encodedForm().headers.get('content-type') };
    default:
      return {
        type: (body as Blob).type,
        size: (body as Blob).size ?? (body as ArrayBuffer).byteLength,
      };
  }
}

/** The body of a `Request`, unless that was made of a stream. Only Node's is known to tell. */
export async function wholeBodyOf(request: Request | undefined): Promise<Blob | undefined> {
  if (!isReadableInNode(request)) return undefined;
  const copy = cloneOf(request);
  try {
    // The standard refuses a stream in this mode.
    const whole = new (request.constructor as typeof Request)(copy, {
      method: 'POST',
      mode: 'no-cors',
    });
    return await whole.blob();
  } catch {
    discard(copy.body);
    return undefined;
  }
}

/** A stream of Node's that fails before fetch has begun to read it, as that of a missing file does, would end the process. */
export function onEarlyError(
  source: BodyInit | Request | undefined,
  listener: (error: unknown) => void,
): void {
  if (kindOf(source) !== 'Request') return void Object(source).on?.('error', listener);
  const request = source as Request;
  if (!isReadableInNode(request)) return;
  // The first read makes it listen.
  const reader = (cloneOf(request).body as Bytes).getReader();
  reader
    .read()
    .then(() => reader.cancel(), listener)
    .catch(ignore);
}

/** Whether fetch would refuse the body because it is a stream that has been used. */
export function isSpent(body: unknown): boolean {
  const { getReader, readableDidRead, readableAborted } = Object(body);
  if (!getReader) return Boolean(readableDidRead || readableAborted);
  try {
    // No property of a web stream tells that it has been read. This leaves it as it is.
    new Response(body as Bytes);
    return false;
  } catch {
    return true;
  }
}
