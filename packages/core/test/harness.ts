import { always, rule, scenario } from '../src/index.ts';

export const only = (...effects) => scenario([rule(always(), ...effects)], { seed: 1 });

/** The smallest adapter. `server` stands where the network would be. */
export function request(
  chaos,
  { url = 'https://api.test/a', server = () => new Response('ok'), ...init } = {},
) {
  const send = async (changes = {}) =>
    server({ headers: init.headers, body: init.body, ...changes });
  const verdict = chaos.intercept({
    method: init.method ?? 'GET',
    url,
    signal: init.signal,
    labels: init.labels,
    streamed: init.body instanceof ReadableStream,
    headers: () => init.headers,
    body: () => init.body,
    send: ({ headers = init.headers, body = init.body }) => send({ headers, body }),
  });
  if (verdict?.reply) return verdict.reply;
  return send().then((reply) => {
    verdict?.answered(reply.status, reply.headers.get('retry-after'));
    return reply;
  });
}

/** Whether the matcher takes the request. */
export function matches(match, url, init = {}) {
  const outgoing = { method: 'GET', url, ...init, headers: () => init.headers };
  return scenario([rule(match, () => {})]).intercept(outgoing) !== undefined;
}

export async function statuses(chaos, count, init) {
  const found = [];
  for (let i = 0; i < count; i++) found.push((await request(chaos, init)).status);
  return found;
}

/** A body that gives `chunks` on demand, and tells how far it was read and whether it was cancelled. */
export function source(chunks) {
  const iterator = chunks[Symbol.iterator]();
  const state = { pulled: 0, cancelled: false };
  state.body = new ReadableStream(
    {
      pull(controller) {
        const { done, value } = iterator.next();
        if (done) return controller.close();
        state.pulled++;
        controller.enqueue(typeof value === 'string' ? new TextEncoder().encode(value) : value);
      },
      cancel() {
        state.cancelled = true;
      },
    },
    { highWaterMark: 0 },
  );
  state.server = () => new Response(state.body);
  return state;
}

export function* endless(chunk) {
  for (;;) yield chunk;
}
