import { copyHeaders } from '../body/headers.ts';
import type { HeadersInput } from '../body/inputs.ts';
import { misfits } from '../call/protocols.ts';
import { checkOptions, refuse } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import { textGlob } from '../matchers/glob.ts';
import type { Effect } from '../types.ts';
import { parseHeaders } from './respond.ts';

/** Applied in this order: `keep`, `remove`, `set`. Names in the two lists are globs. */
export interface HeaderEdits {
  /** Keep only these, and the headers that frame the message. */
  keep?: readonly string[];
  remove?: readonly string[];
  set?: HeadersInput;
}

/** Without these, the message could not be delivered or read. */
const FRAMING = [
  'host',
  'connection',
  'upgrade',
  'content-length',
  'content-encoding',
  'transfer-encoding',
];

/**
 * Sets or removes headers, as a proxy on the way might.
 *
 * @example
 * editHeaders({ request: { remove: ['authorization'] }, response: { set: { age: '3600' } } });
 */
export function editHeaders(options: { request?: HeaderEdits; response?: HeaderEdits }): Effect {
  checkOptions('editHeaders', options, 'request', 'response');
  const request = options.request && editor(options.request);
  const response = options.response && editor(options.response);
  if (!request && !response)
    refuse('editHeaders', 'the options', 'request or response edits', options);
  return passing(async function editHeaders(call, next) {
    if (misfits(call, 'editHeaders', 'http')) return undefined;
    call.note('editHeaders');
    const reply = await next(request && { headers: request(copyHeaders(call.headers)) });
    response?.(reply.headers);
    return reply;
  });
}

function editor(edits: HeaderEdits): (headers: Headers) => Headers {
  checkOptions('editHeaders', edits, 'set', 'remove', 'keep');
  const kept = edits.keep && anyOf('keep', edits.keep);
  const removed = anyOf('remove', edits.remove ?? []);
  const set = parseHeaders('editHeaders', edits.set);
  return (headers) => {
    for (const name of [...headers.keys()]) {
      const dropped = kept && !kept(name) && !FRAMING.includes(name);
      if (dropped || removed(name) || set.has(name)) headers.delete(name);
    }
    for (const [name, value] of set) headers.append(name, value);
    return headers;
  };
}

function anyOf(what: string, names: readonly string[]): (name: string) => boolean {
  if (
    !Array.isArray(names) ||
    names.some((name) => typeof name !== 'string' || !/^[^\s:]+$/.test(name))
  ) {
    refuse('editHeaders', what, 'a list of header names', names);
  }
  const tests = names.map(textGlob);
  return (name) => tests.some((test) => test(name));
}
