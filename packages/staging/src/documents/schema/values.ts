import { show } from '@mishap/core/internal';
import { z } from 'zod';
import { foldKey, suggest } from '../text/keys.ts';

/** Gives a value in its one canonical form, or says what is wrong with it. */
type Read<T> = (text: string, wrong: (advice: string) => never) => T;

const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const match = (text: string, unit: string) =>
  new RegExp(`^\\+?${NUMBER}(e[+-]?\\d+)? ?(${unit})$`, 'i').exec(text);
const numberOf = (parts: RegExpExecArray, factor = 1) =>
  +(Number(`${parts[1]}${parts[2] ?? ''}`) * factor).toPrecision(15);

function value<T>(description: string, read: Read<T>): z.ZodType<T> {
  const error = ({ input }: { input: unknown }) =>
    input === undefined
      ? undefined
      : `expected ${description}, but got ${input === null ? 'nothing' : show(input)}`;
  return z
    .union([z.number(), z.string(), z.boolean()], { error })
    .meta({ description })
    .transform((input, context) => {
      const text = `${input}`.replace(/\s+/g, ' ').trim();
      const wrong = (advice: string) => {
        throw new RangeError(`${show(input)} ${advice}`);
      };
      try {
        if (/^\d+,\d/.test(text))
          wrong('is ambiguous; write a decimal point, and no separator for thousands');
        const value = read(text, wrong);
        if (/^[1-9]\d{0,2}\.\d{3}$/.test(text) && value !== 1)
          wrong('is ambiguous; add a unit, or leave the point out');
        return value;
      } catch (caught) {
        context.addIssue({ code: 'custom', message: (caught as Error).message });
        return z.NEVER;
      }
    });
}

export const integer: z.ZodType<number> = value('a whole number', (text, wrong) =>
  /^[+-]?\d+(\.0{1,2})?$/.test(text) && Number.isSafeInteger(+text)
    ? +text + 0
    : wrong('is not a whole number'),
);

export const flag: z.ZodType<boolean> = value(
  'true or false',
  (text, wrong) =>
    /^(true|yes|on)$/i.test(text) ||
    (!/^(false|no|off)$/i.test(text) && wrong('is not true or false')),
);

export const probability: z.ZodType<number> = value(
  'a probability, like 10% or 0.1',
  (text, wrong) => {
    const parts = match(text, '%?') ?? wrong('is not a probability; write it like 10% or 0.1');
    const chance = numberOf(parts, parts[3] ? 0.01 : 1);
    if (chance <= 1) return chance;
    if (parts[3] || chance > 100)
      wrong('is above 100%; a probability is from 0 to 1, or 0% to 100%');
    return wrong(`is ambiguous; write ${chance}% or ${numberOf(parts, 0.01)}`);
  },
);

const TIME_UNITS: [RegExp, number][] = [
  [/^(|ms|msecs?|millis(econds?)?)$/i, 1],
  [/^(s|secs?|seconds?)$/i, 1000],
  [/^(m|mins?|minutes?)$/i, 60_000],
  [/^(h|hrs?|hours?)$/i, 3_600_000],
];

/** Stays text, so that an exported document reads well. */
export const duration: z.ZodType<string> = value('a duration, like 500ms or 2s', (text, wrong) => {
  const advice = 'is not a duration; write it like 500ms, 2s, 1m or 1h';
  const parts = match(text, '[a-z]*') ?? wrong(advice);
  const [, factor] = TIME_UNITS.find(([name]) => name.test(parts[3] ?? '')) ?? wrong(advice);
  const ms = +numberOf(parts, factor).toFixed(3);
  if (ms > Number.MAX_SAFE_INTEGER) wrong('is too long; to wait for good, use hang');
  const [unit, size] =
    ms > 0 && ms % 60_000 === 0
      ? ['m', 60_000]
      : ms > 0 && ms % 1000 === 0
        ? ['s', 1000]
        : ['ms', 1];
  return `${ms / size}${unit}`;
});

/** `k`, `M` and `G` are powers of 1,000; `Ki`, `Mi` and `Gi` of 1,024. */
function scale(prefix: string): number {
  return prefix
    ? (prefix.length > 1 ? 1024 : 1000) ** ('kmg'.indexOf(prefix.charAt(0).toLowerCase()) + 1)
    : 1;
}

export const size: z.ZodType<number> = value('a size, like 512 or 10 KB', (text, wrong) => {
  const parts =
    match(text, '(?:([kmg]i?)?(?:b|bytes?))?') ??
    wrong('is not a size; write it like 512, 10 KB or 1 MiB');
  const bytes = numberOf(parts, scale(parts[4] ?? ''));
  if (!parts[4] && (!Number.isInteger(bytes) || /\.\d{3}/.test(text)))
    wrong('is not a whole number of bytes');
  return Math.round(bytes);
});

export const bandwidth: z.ZodType<number> = value(
  'a bandwidth, like 50 KB/s or 1 Mbit/s',
  (text, wrong) => {
    const parts =
      match(text, '(?:([kmg]i?)?(b|bytes?|bits?) ?(/ ?s(?:ec)?|ps))?') ??
      wrong('is not a bandwidth; write it like 50 KB/s or 1 Mbit/s');
    const [, amount, , , prefix = '', unit = 'B', per] = parts;
    // "Mbps" always means bits, but "kb/s" is written for both.
    if (unit === 'b' && per !== 'ps')
      wrong(
        `is ambiguous; write ${amount} ${prefix}B/s for bytes or ${amount} ${prefix}bit/s for bits`,
      );
    return numberOf(parts, scale(prefix) / (unit === 'b' || /^bit/i.test(unit) ? 8 : 1));
  },
);

export const instant: z.ZodType<string> = value(
  'a time with its zone, like 2030-01-31T18:00:00Z',
  (text, wrong) => {
    const parts =
      /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:?\d\d)$/i.exec(text);
    const [, date = '', time, zone = ''] =
      parts ?? wrong('needs a date, a time and a zone, like 2030-01-31T18:00:00Z');
    const ms = Date.parse(`${date}T${time}${/^[+-]/.test(zone) ? zone : 'Z'}`);
    // Date.parse takes 30 February for 2 March.
    if (Number.isNaN(ms) || !new Date(date).toISOString().startsWith(date))
      wrong('is not a time that exists');
    return new Date(ms).toISOString();
  },
);

export const text: z.ZodType<string> = z
  .union([z.string(), z.number(), z.boolean()], {
    error: ({ input }) =>
      input === undefined
        ? undefined
        : `expected text, but got ${input === null ? 'nothing' : show(input)}`,
  })
  .transform(String);

/** One of some words, in any case. */
export function choice<const T extends string>(...words: T[]): z.ZodType<T> {
  const canonical = (input: unknown) =>
    (typeof input === 'string' && words.find((word) => foldKey(word) === foldKey(input))) || input;
  const error = ({ input }: { input: unknown }) =>
    `${show(input)} is unknown here; ${suggest(`${input}`, words)}`;
  return z.preprocess(canonical, z.enum(words, { error }));
}

/** A code by its name, or by its number. */
export function code<T extends string>(names: readonly T[]): z.ZodType<T> {
  return z.preprocess(
    (given) => (/^\d+$/.test(`${given}`) ? (names[Number(given)] ?? given) : given),
    choice(...names),
  );
}
