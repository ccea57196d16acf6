import { GRPC_CODES } from '@mishap/adapter';
import * as core from '@mishap/core';
import { CRASH_KINDS } from '@mishap/core/internal';
import { type GrpcCode, goaway, grpcStatus, resetStream } from '@mishap/node/http2';
import { ERROR_CODES } from '@mishap/node/internal';
import { PROTOCOLS } from '@mishap/node/protocols';
import type { Terms } from '../schema/terms.ts';
import { type Definition, define } from './definition.ts';
import { bare, only, options } from './effect-forms.ts';
import { effectsOf } from './protocol-effects.ts';

const HTTP = ['http'];
/** On TCP, a body is bytes like any other. */
const BYTES = ['http', 'tcp'];

const headers = (s: Terms) => s.z.record(s.z.string(), s.text).optional();
const direction = (s: Terms) => s.choice('response', 'request').optional();
const size = (s: Terms) => s.size;
const optionalSize = (s: Terms) => s.size.optional();
const optionalText = (s: Terms) => s.text.optional();
const optionalDuration = (s: Terms) => s.duration.optional();

const headerEdits = (s: Terms) =>
  s
    .fields({
      set: headers(s),
      remove: s.list(s.text).optional(),
      keep: s.z.array(s.text).optional(),
    })
    .optional();

/** Every built-in effect and preset that wraps no other. */
export const EFFECTS: Record<string, Definition<core.Effect>> = {
  latency: define(
    (s) => s.duration,
    (time) => core.latency(time),
  ),
  jitter: define(
    (s) =>
      s.byShape({
        list: s.pair(s.duration, s.duration),
        map: s.fields({ min: s.duration, max: s.duration }),
      }),
    (range) => (Array.isArray(range) ? core.jitter(...range) : core.jitter(range.min, range.max)),
  ),
  longTail: define(
    (s) => s.fields({ median: s.duration, p99: s.duration }),
    (shape) => core.longTail(shape),
  ),
  hang: bare(core.hang),

  status: only(
    HTTP,
    options({ code: (s) => s.integer, headers }, ({ code, ...rest }) => core.status(code, rest), {
      status: 'code',
    }),
  ),
  json: only(
    BYTES,
    define(
      (s) =>
        s.byShape({
          map: s.fields(
            { status: s.integer, body: s.z.json(), headers: headers(s) },
            { code: 'status' },
          ),
          list: s.pair(s.integer, s.z.json()),
        }),
      (reply) =>
        Array.isArray(reply)
          ? core.json(...reply)
          : core.json(reply.status, reply.body, { headers: reply.headers }),
    ),
  ),
  respond: only(
    BYTES,
    define(
      (s) =>
        s.fields(
          { status: s.integer.optional(), headers: headers(s), body: s.text.optional() },
          { code: 'status' },
        ),
      (reply) => core.respond(reply),
    ),
  ),
  rateLimit: only(
    HTTP,
    define(
      (s) => s.fields({ limit: s.integer, per: s.duration, burst: s.integer.optional() }),
      (limits) => core.rateLimit(limits),
    ),
  ),
  crash: define(
    (s) => s.choice(...CRASH_KINDS).nullable(),
    (kind) => core.crash(kind ?? undefined),
  ),

  resetStream: only(
    HTTP,
    options({ code: (s) => s.code(ERROR_CODES), after: optionalSize }, ({ code, ...rest }) =>
      resetStream(code, rest),
    ),
  ),
  goaway: only(
    HTTP,
    define(
      (s) => s.code(ERROR_CODES).nullable(),
      (code) => goaway(code ?? undefined),
    ),
  ),
  grpcStatus: only(
    HTTP,
    options(
      { code: (s) => s.code(GRPC_CODES), message: optionalText, trailers: headers },
      ({ code, ...rest }) => grpcStatus(code as GrpcCode, rest),
      { status: 'code' },
    ),
  ),
  drop: bare(core.drop),
  reorder: bare(core.reorder),
  closeSocket: only(
    HTTP,
    options({ code: (s) => s.integer, reason: optionalText }, ({ code, reason }) =>
      core.closeSocket(code, reason),
    ),
  ),

  ...Object.fromEntries(PROTOCOLS.flatMap(effectsOf)),

  throttle: options(
    {
      bytesPerSecond: (s) => s.bandwidth,
      burst: optionalSize,
      shared: (s) => s.flag.optional(),
      direction,
    },
    (given) => core.throttle(given),
    { rate: 'bytesPerSecond' },
  ),
  truncate: options(
    { bytes: size, how: (s) => s.choice('closed', 'reset', 'silent').optional(), direction },
    ({ bytes, ...rest }) => core.truncate(bytes, rest),
  ),
  stall: options({ bytes: size, duration: optionalDuration }, (given) =>
    core.stall(given.bytes, given.duration),
  ),
  slice: options({ bytes: size, delay: optionalDuration }, (given) => core.slice(given)),
  corrupt: options({ rate: (s) => s.probability }, (given) => core.corrupt(given)),

  editHeaders: only(
    HTTP,
    define(
      (s) => s.fields({ request: headerEdits(s), response: headerEdits(s) }),
      (edits) => core.editHeaders(edits),
    ),
  ),
  duplicate: define(
    (s) => s.integer.nullable(),
    (copies) => core.duplicate(copies ?? 1),
  ),
  nameOperation: bare(core.nameOperation),

  slow3g: bare(core.slow3g),
  fast4g: bare(core.fast4g),
  offline: bare(core.offline),
  overloaded: bare(core.overloaded),
};
