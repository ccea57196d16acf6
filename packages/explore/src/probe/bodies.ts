import { buffer } from 'node:stream/consumers';
import { isName } from '@mishap/adapter';
import type { Call, Next } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import type { BodyPrint } from '../command/events.ts';
import { jsonIn, shapeOf } from '../engine/shape.ts';
import { hasher, MAX_BODY, textOf } from './writes.ts';

/** Times, ids, signatures and the boundaries of a form, all of which a sound client may make anew. */
const FRESH = /(?<![\w.:+/=-])(?:(?=[\w.:+/=-]{0,200}\d)[\w.:+/=-]{6,200}(?![\w.:+/=-])|--[\w-]+)/g;
/** Fields that count the attempts, or that name one. */
const PER_ATTEMPT = /attempt|retr(y|ies)|^(id|seq|sequence|nonce|request_?id)$/i;

function printOf(bytes: Uint8Array, headers: Headers, salt: string): BodyPrint {
  const hash = hasher(salt);
  const whole = textOf(bytes, headers);
  const json = jsonIn(whole, (key, value) => (PER_ATTEMPT.test(key) ? undefined : value));
  const steady = (text: string) =>
    text.replace(/\b(attempts?|retr(y|ies))=\d+/gi, '').replace(FRESH, '0');
  const text = steady(json === undefined ? whole : JSON.stringify(json));
  const kind = Array.isArray(json) ? 'array' : typeof json;
  const fields = Object.entries(Object(json)).filter(([name]) => isName(name));
  return {
    kind: json === undefined ? 'a body' : `a JSON ${kind}`,
    size: bytes.length,
    outline: hash(text.replace(/[\p{L}\p{N}]+/gu, 'a')),
    content: hash(text),
    ...(json !== undefined && { shape: hash(`${shapeOf(json)}`) }),
    ...(kind === 'object' && {
      fields: Object.fromEntries(
        fields.slice(0, 50).map(([name, value]) => [name, hash(steady(JSON.stringify(value)))]),
      ),
    }),
  };
}

export const mayHaveBody = ({ protocol, method, headers }: Call): boolean =>
  protocol === 'http' &&
  /^(POST|PUT|PATCH)$/.test(method) &&
  !headers.has('expect') &&
  !/^application\/grpc/.test(`${headers.get('content-type')}`) &&
  !(Number(headers.get('content-length')) > MAX_BODY);

/** Tells `onPrint` of a call's body, and gives the `next` that still sends it. Only a real request can go on with another stream. */
export async function watchUpload(
  call: Call,
  next: Next,
  isReal: boolean,
  salt: string,
  onPrint: (print: BodyPrint) => void,
): Promise<Next> {
  const { headers } = call;
  const told = (bytes: Uint8Array) => onPrint(printOf(bytes, headers, salt));
  if (headers.has('content-length') || !Object(call).outgoing.streamed) {
    await call.bytes().then(told, ignore);
    return next;
  }
  // A stream of unknown length may wait for the server, so it is read as it goes.
  const [body, copy] = (isReal && call.stream()?.tee()) || [];
  if (!body || !copy) return next;
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, to) {
      size += chunk.length;
      if (size > MAX_BODY) throw new RangeError('too large');
      to.enqueue(chunk);
    },
  });
  buffer(copy.pipeThrough(bounded) as never).then(told, ignore);
  return (changes) => next({ body, ...changes });
}
