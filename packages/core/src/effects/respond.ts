import { copyHeaders } from '../body/headers.ts';
import type { HeadersInput } from '../body/inputs.ts';
import { allowsBody } from '../body/responses.ts';
import { misfits } from '../call/protocols.ts';
import { checkOptions, checkRuntime, refuse } from '../checks/arguments.ts';
import { ending } from '../loop/course.ts';
import type { Effect } from '../types.ts';

export interface ReplyOptions {
  /** From 200 to 599. Default 200. */
  status?: number;
  headers?: HeadersInput;
  body?: string | Uint8Array | ArrayBuffer | Blob | URLSearchParams | null;
}

/**
 * Replies in place of the server, as if over the wire: a redirect is followed, gzip is decoded.
 *
 * @example
 * rule('/old', respond({ status: 302, headers: { location: '/new' } }));
 */
export function respond(options: ReplyOptions = {}): Effect {
  checkOptions('respond', options, 'status', 'headers', 'body');
  const { status = 200, headers, body } = options;
  const fields = parseHeaders('respond', headers);
  return cannedReply('respond', status, fields, body == null ? null : fixedBody(body, fields));
}

/** Copies the body, so that it can be sent any number of times, and declares its length. */
export function fixedBody(body: NonNullable<ReplyOptions['body']>, headers: Headers): BodyInit {
  const kind = Object.prototype.toString.call(body).slice(8, -1);
  const binary = ArrayBuffer.isView(body) || kind === 'ArrayBuffer';
  if (!binary && !['String', 'Blob', 'File', 'URLSearchParams'].includes(kind)) {
    refuse('respond', 'the body', 'text, bytes or a Blob (for an object, use json())', body);
  }
  const bytes = binary ? new Uint8Array(body as Uint8Array).slice() : undefined;
  const size = bytes?.length ?? (body as Blob).size;
  const length =
    bytes || kind === 'Blob' || kind === 'File' ? size : new TextEncoder().encode(`${body}`).length;
  if (!headers.has('content-length')) headers.set('content-length', `${length}`);
  return bytes ?? (body as BodyInit);
}

export function parseHeaders(fn: string, headers: HeadersInput | undefined): Headers {
  checkRuntime(fn);
  try {
    return copyHeaders(headers);
  } catch {
    refuse(fn, 'headers', 'valid header names and values', headers);
  }
}

export function cannedReply(
  fn: string,
  status: number,
  headers: Headers,
  body: BodyInit | null,
): Effect {
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    refuse(fn, 'the status', 'a whole number from 200 to 599', status);
  }
  if (body !== null && !allowsBody(status)) {
    refuse(fn, 'the status', 'one that can have a body (or leave the body out)', status);
  }
  const fields = [...headers];
  const init = fields.length > 0 ? { status, headers: fields } : { status };
  const note = `${fn} ${status}`;
  return ending(function respond(call) {
    // On TCP, a body is bytes like any other.
    const isBytes = call.protocol === 'tcp' && call.method === 'SEND' && status === 200 && body;
    if (!isBytes && misfits(call, fn, 'http')) return undefined;
    call.note(note);
    return new Response(body, init);
  });
}
