import { rule, scenario } from '@mishap/core';
import { TEXT } from './failures.ts';

const HEADERS = ['content-type', 'content-encoding', 'retry-after', 'location'];
const FIELDS = [
  'name',
  'code',
  'errno',
  'syscall',
  'address',
  'port',
  'hostname',
  'reason',
  'event',
  'status',
];

export async function* chunksOf(stream) {
  const reader = stream?.getReader();
  try {
    for (let next = await reader?.read(); next && !next.done; next = await reader.read())
      yield next.value;
  } finally {
    reader?.cancel().catch(() => {});
  }
}

/** All that a caller can tell about an error, down its causes. */
export function describeError(error) {
  if (Object(error) !== error) return error;
  const primitive = (key) => ['string', 'number'].includes(typeof error[key]);
  return {
    class: error.constructor.name,
    message: error.message,
    ...Object.fromEntries(FIELDS.filter(primitive).map((key) => [key, error[key]])),
    keys: Object.keys(error).sort(),
    response: error.response?.status ?? error.response?.statusCode,
    cause: describeError(error.cause),
  };
}

/** Makes one request, and reports what the caller sees and in which phase. */
export async function observe(connection, { abortAfter, upload, ...request }) {
  const controller = new AbortController();
  const timer = abortAfter && setTimeout(() => controller.abort(), abortAfter);
  const seen = { phase: 'request' };
  try {
    const reply = await connection.send({
      ...request,
      ...(abortAfter && { signal: controller.signal }),
      ...(upload && { body: connection.openUpload(new TextEncoder().encode(TEXT)) }),
    });
    Object.assign(seen, {
      phase: 'body',
      status: reply.status,
      statusText: reply.statusText,
      facts: reply.facts,
      text: '',
    });
    seen.headers = HEADERS.map((name) => reply.headers[name]);
    for await (const chunk of reply.body) seen.text += new TextDecoder().decode(chunk);
    seen.phase = 'done';
  } catch (error) {
    seen.error = describeError(error);
  }
  clearTimeout(timer);
  return seen;
}

/** The two requests differ in their URL and their own port, and messages quote those. */
export function withoutAddress(seen, url) {
  const { href, hostname, port } = new URL(url);
  const text = JSON.stringify(seen)
    .replaceAll(href, 'URL')
    .replaceAll(hostname, 'HOST')
    .replace(/from HOST:\d+/g, 'from HOST')
    .replace(new RegExp(`\\b${port || 'none'}\\b`, 'g'), '0');
  return JSON.parse(text);
}

/** Produces a failure on a socket, with no adapter, and then by injection into a sound request. */
export async function compare(client, failure, urls, { scheme = 'http', ...variant } = {}) {
  const sound = `/${failure.sound ?? 'ok'}/injected`;
  const chaos = scenario([rule(sound, failure.effect)], { seed: 1 });

  async function run(url, injecting) {
    const connection = await client.open(injecting ? chaos : undefined);
    try {
      return withoutAddress(
        await observe(connection, { ...variant, ...failure.request, url }),
        url,
      );
    } finally {
      await connection.close?.();
    }
  }

  const { real } = failure;
  return {
    real: await run(
      typeof real === 'string' ? `${urls[scheme]}/${real}` : real(urls, scheme),
      false,
    ),
    injected: await run(urls[scheme] + sound, true),
    stats: chaos.stats()[0],
  };
}

/** Guards a comparison against two sides that are equal because neither failed. */
export function showsFailure(seen, failure) {
  if (failure.name === '302')
    return seen.status === 302 || seen.text === TEXT || seen.error?.status === 302;
  return seen.phase !== 'done' || seen.text !== TEXT;
}
