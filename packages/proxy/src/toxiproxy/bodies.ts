// Toxiproxy reads JSON as Go does: keys ignore case, unknown ones are passed over, and null means nothing.
import { httpError } from '@mishap/node/internal';
import { z } from 'zod';
import type { Toxic } from './stage.ts';
import type { ProxySettings } from './toxic-proxy.ts';
import { KINDS } from './toxics.ts';

function fields<Shape extends z.ZodRawShape>(shape: Shape) {
  const folded = (input: unknown) =>
    Object(input) === input && !Array.isArray(input)
      ? Object.fromEntries(
          Object.entries(input as object).flatMap(([key, value]) =>
            value === null ? [] : [[key.toLowerCase(), value]],
          ),
        )
      : input;
  return z.preprocess(folded, z.object(shape).partial());
}

const PROXY = fields({
  name: z.string(),
  listen: z.string(),
  upstream: z.string(),
  enabled: z.boolean(),
});
const TOXIC = fields({
  name: z.string(),
  type: z.string(),
  stream: z.string(),
  toxicity: z.number(),
  attributes: z.unknown(),
});

function read<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  const [issue] = error?.issues ?? [];
  if (issue)
    throw httpError(
      400,
      `bad request body: ${[issue.path.join('.'), issue.message].filter(Boolean).join(': ')}`,
    );
  return data as T;
}

export function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw httpError(
      400,
      `bad request body: ${bytes.length > 0 ? (error as Error).message : 'EOF'}`,
    );
  }
}

/** `place` says which of a list it is. */
export function readProxy(
  body: unknown,
  base: Partial<ProxySettings> = {},
  place = '',
): ProxySettings {
  const settings = {
    name: '',
    listen: '',
    upstream: '',
    enabled: true,
    ...base,
    ...read(PROXY, body),
  } as ProxySettings;
  for (const key of ['name', 'upstream'] as const)
    if (!settings[key]) throw httpError(400, `missing required field: ${key}${place}`);
  return settings;
}

export function readProxies(body: unknown): ProxySettings[] {
  return read(z.array(z.unknown()), body).map((one, i) => readProxy(one, {}, ` at proxy ${i + 1}`));
}

function readAttributes(type: string, given: unknown = {}): Record<string, number> {
  const shape = Object.fromEntries((KINDS[type]?.attributes ?? []).map((name) => [name, z.int()]));
  return read(fields(shape), given) as Record<string, number>;
}

export function readToxic(body: unknown): Toxic {
  const { name, type = '', stream = 'downstream', toxicity = 1, attributes } = read(TOXIC, body);
  if (!/^(up|down)stream$/i.test(stream))
    throw httpError(400, 'stream was invalid, can be either upstream or downstream');
  if (!Object.hasOwn(KINDS, type)) throw httpError(400, 'invalid toxic type');
  const zeros = Object.fromEntries((KINDS[type]?.attributes ?? []).map((key) => [key, 0]));
  return {
    attributes: { ...zeros, ...readAttributes(type, attributes) },
    name: name || `${type}_${stream}`,
    type,
    stream,
    toxicity,
  };
}

/** Only the toxicity and the attributes can change, and the attributes are merged. */
export function updateToxic(toxic: Toxic, body: unknown): void {
  const { toxicity = toxic.toxicity, attributes } = read(TOXIC, body);
  Object.assign(toxic.attributes, readAttributes(toxic.type, attributes));
  toxic.toxicity = toxicity;
}
