import * as core from '@mishap/core';
import { CRASH_KINDS } from '@mishap/core/internal';
import { type GrpcCode, goaway, grpcStatus, resetStream } from '@mishap/http2';
import { ERROR_CODES, GRPC_CODES } from '@mishap/http2/internal';
import * as net from '@mishap/net/words';
import { z } from 'zod';
import { type Definition, define } from './definition.ts';
import { byShape, fields, isMap, list } from './shapes.ts';
import { bandwidth, choice, duration, flag, integer, probability, size, text } from './values.ts';

const headers = z.record(z.string(), text).optional();
const direction = choice('response', 'request').optional();
const pair = <A, B>(a: z.ZodType<A>, b: z.ZodType<B>) =>
  z.tuple([a, b], { error: 'expected a list of two' });

/** A code by its name, or by its number. */
const named = <T extends string>(names: readonly T[]) =>
  z.preprocess(
    (given) => (/^\d+$/.test(`${given}`) ? (names[Number(given)] ?? given) : given),
    choice(...names),
  );

/** An effect that is named with no value, or with `true`. */
const bare = (make: () => core.Effect) =>
  define(
    z.union([z.null(), z.literal(true), z.strictObject({})], {
      error: 'this effect takes no value',
    }),
    make,
  );

/** A map of options, or just the value of its first key. */
function options<Keys extends z.ZodRawShape>(
  keys: Keys,
  make: (given: z.output<z.ZodObject<Keys>>) => core.Effect,
  aliases?: Record<string, keyof Keys & string>,
): Definition<core.Effect> {
  const [[first, alone], [second, beside] = []] = Object.entries(keys) as [
    [string, z.ZodType],
    [string, z.ZodType]?,
  ];
  const schema = byShape({
    map: fields(keys, aliases),
    ...(beside && { list: pair(alone, beside) }),
    other: alone,
  });
  return define(schema, (given) => {
    if (Array.isArray(given)) return make({ [first]: given[0], [`${second}`]: given[1] } as never);
    return make((isMap(given) ? given : { [first]: given }) as never);
  });
}

/** YAML takes the zero off 08006. */
const sqlstate = z.preprocess(
  (given) => (typeof given === 'number' && given >= 1000 ? `${given}`.padStart(5, '0') : given),
  text,
);

const headerEdits = fields({
  set: headers,
  remove: list(text).optional(),
  keep: z.array(text).optional(),
}).optional();

/** Every built-in effect and preset that wraps no other. */
export const EFFECTS: Record<string, Definition<core.Effect>> = {
  latency: define(duration, (time) => core.latency(time)),
  jitter: define(
    byShape({ list: pair(duration, duration), map: fields({ min: duration, max: duration }) }),
    (range) => (Array.isArray(range) ? core.jitter(...range) : core.jitter(range.min, range.max)),
  ),
  longTail: define(fields({ median: duration, p99: duration }), (shape) => core.longTail(shape)),
  hang: bare(core.hang),

  status: options({ code: integer, headers }, ({ code, ...rest }) => core.status(code, rest), {
    status: 'code',
  }),
  json: define(
    byShape({
      map: fields({ status: integer, body: z.json(), headers }, { code: 'status' }),
      list: pair(integer, z.json()),
    }),
    (reply) =>
      Array.isArray(reply)
        ? core.json(...reply)
        : core.json(reply.status, reply.body, { headers: reply.headers }),
  ),
  respond: define(
    fields({ status: integer.optional(), headers, body: text.optional() }, { code: 'status' }),
    (reply) => core.respond(reply),
  ),
  rateLimit: define(
    fields({ limit: integer, per: duration, burst: integer.optional() }),
    (limits) => core.rateLimit(limits),
  ),
  crash: define(choice(...CRASH_KINDS).nullable(), (kind) => core.crash(kind ?? undefined)),

  resetStream: options({ code: named(ERROR_CODES), after: size.optional() }, ({ code, ...rest }) =>
    resetStream(code, rest),
  ),
  goaway: define(named(ERROR_CODES).nullable(), (code) => goaway(code ?? undefined)),
  grpcStatus: options(
    { code: named(GRPC_CODES), message: text.optional(), trailers: headers },
    ({ code, ...rest }) => grpcStatus(code as GrpcCode, rest),
    { status: 'code' },
  ),
  drop: bare(core.drop),
  reorder: bare(core.reorder),
  closeSocket: options({ code: integer, reason: text.optional() }, ({ code, reason }) =>
    core.closeSocket(code, reason),
  ),

  redisError: options({ code: text, message: text.optional() }, ({ code, message }) =>
    net.redisError(code.toUpperCase(), message),
  ),
  redisNil: bare(net.redisNil),
  postgresError: options(
    { sqlstate, message: text.optional() },
    ({ sqlstate, message }) => net.postgresError(sqlstate, message),
    { code: 'sqlstate' },
  ),
  dnsError: define(named(net.RCODES), (rcode) => net.dnsError(rcode)),
  dnsTruncate: bare(net.dnsTruncate),
  budget: define(
    fields({ bytes: size.optional(), calls: integer.optional(), duration: duration.optional() }),
    (limits) => net.budget(limits),
  ),

  throttle: options(
    { bytesPerSecond: bandwidth, burst: size.optional(), shared: flag.optional(), direction },
    core.throttle,
    {
      rate: 'bytesPerSecond',
    },
  ),
  truncate: options(
    { bytes: size, how: choice('closed', 'reset', 'silent').optional(), direction },
    ({ bytes, ...rest }) => core.truncate(bytes, rest),
  ),
  stall: options({ bytes: size, duration: duration.optional() }, (given) =>
    core.stall(given.bytes, given.duration),
  ),
  slice: options({ bytes: size, delay: duration.optional() }, core.slice),
  corrupt: options({ rate: probability }, core.corrupt),

  editHeaders: define(fields({ request: headerEdits, response: headerEdits }), (edits) =>
    core.editHeaders(edits),
  ),
  duplicate: define(integer.nullable(), (copies) => core.duplicate(copies ?? 1)),
  nameOperation: bare(core.nameOperation),

  slow3g: bare(core.slow3g),
  fast4g: bare(core.fast4g),
  offline: bare(core.offline),
  overloaded: bare(core.overloaded),
};
