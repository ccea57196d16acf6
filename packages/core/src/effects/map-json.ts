import { cloneOf } from '../body/clone.ts';
import { parseExact, stringifyExact } from '../body/exact-json.ts';
import { copyHeaders } from '../body/headers.ts';
import { buildResponse } from '../body/responses.ts';
import { discard } from '../body/streams.ts';
import { misfits } from '../call/protocols.ts';
import { checkFunction } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import { EVENTS, LINES } from '../messages/pipe-messages.ts';
import type { Call, Effect } from '../types.ts';
import { type Pipe, pipeBody } from './pipe-body.ts';

const MAYBE_JSON = /^$|json|^text\/plain/i;

/**
 * Edits a JSON reply. `fn` returns the new value, or changes it in place. In an event stream or
 * NDJSON it gets each JSON line as it arrives. A reply that is not JSON passes as it is.
 *
 * @example
 * rule('/users/*', mapJson((user) => ({ ...user, email: null })));
 */
// biome-ignore lint/suspicious/noExplicitAny: like JSON.parse, untyped unless the caller says more
export function mapJson<T = any>(fn: (value: T, call: Call) => unknown): Effect {
  checkFunction('mapJson', 'the argument', fn);

  /** Gives nothing for text that is not JSON. */
  async function edit(text: string, call: Call): Promise<string | undefined> {
    if (call.stopped) return undefined;
    let value: T;
    try {
      value = parseExact(text) as T;
    } catch {
      return undefined;
    }
    const result = await fn(value, call);
    return stringifyExact(result === undefined ? value : result);
  }

  const editLines = pipeBody((call, headers) => {
    call.note('mapJson');
    const shape = EVENTS.test(`${headers.get('content-type')}`) ? /^(data: ?)(.*)/ : /^()(.*)/;
    return byLine(async (line) => {
      const [whole = '', field, text] = shape.exec(line) ?? [];
      const edited = text && (await edit(text, call));
      return edited ? field + edited + line.slice(whole.length) : line;
    });
  });

  return passing(async function mapJson(call, next) {
    if (misfits(call, 'mapJson', 'http')) return undefined;
    const reply = await next();
    const type = reply.headers.get('content-type') ?? '';
    if (EVENTS.test(type) || LINES.test(type)) return editLines(call, async () => reply);
    if (!reply.body || !MAYBE_JSON.test(type)) return reply;

    // If the body fails, the caller meets that in its own read.
    const text = await cloneOf(reply)
      .text()
      .catch(() => '');
    const edited = await edit(text, call);
    if (edited === undefined) return reply;
    call.note('mapJson');
    discard(reply.body);
    const bytes = new TextEncoder().encode(edited);
    const headers = copyHeaders(reply.headers);
    headers.set('content-length', `${bytes.length}`);
    return buildResponse(new Response(bytes).body, reply, headers);
  });
}

/** `edit` gets each line with its ending. */
function byLine(edit: (line: string) => Promise<string>): Pipe {
  return async function* (chunks) {
    const decoder = new TextDecoder();
    const encoder = new TextEncoder();
    let rest = '';
    for await (const chunk of chunks) {
      for (const part of decoder.decode(chunk, { stream: true }).split(/(?<=[\r\n])/)) {
        rest += part;
        if (!/[\r\n]$/.test(part)) continue;
        yield encoder.encode(await edit(rest));
        rest = '';
      }
    }
    rest += decoder.decode();
    if (rest) yield encoder.encode(await edit(rest));
  };
}
