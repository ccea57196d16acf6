// Whether an expectation holds of some requests. `p99: 1s` says that at most 1% take longer, so each check is of a share.
import { toMilliseconds } from '@mishap/core/internal';
import { type ExpectData, PERCENTILES } from '../documents/rules/data.ts';
import { milliseconds } from '../traffic/labels.ts';
import { addTo, noTally, percentile, type Tally } from '../traffic/tally.ts';
import { SLOT, type Slice } from './ledger.ts';

export type Slices = readonly (readonly [slot: number, slice: Slice])[];

export interface Check {
  match: string;
  /** `errors`, or a percentile such as `p99`. */
  name: string;
  /** A share, or milliseconds. */
  limit: number;
  value: number | undefined;
  /** How many requests it is of, and how many it needs. */
  requests: number;
  needs: number;
  /** Nothing if there are too few requests to say. */
  holds: boolean | undefined;
  /** Whether it is broken by more than bad luck would explain. */
  isClear: boolean;
}

const FEWEST = 20;
/** The odds against bad luck at which a breach is clear. */
const ODDS = 1000;
/** A request counts as an error once it has been unanswered for so long, and for twice any percentile's limit. */
const GIVEN_UP = 10_000;

/** Enough for one request to lie beyond the limit. */
const needsFor = (allowed: number) => Math.min(100, Math.max(FEWEST, Math.round(1 / allowed)));

/** By the Chernoff bound on so many bad ones among so many. */
function isBeyondLuck(bad: number, all: number, allowed: number): boolean {
  const share = bad / all;
  const surprise =
    share * Math.log(share / allowed) +
    (share < 1 ? (1 - share) * Math.log((1 - share) / (1 - allowed)) : 0);
  return bad >= 3 && share > allowed && all * surprise > Math.log(ODDS);
}

/** The requests of one `match`. One that is still under way counts if it has taken longer than `limit`, as failed and with its time so far. */
function tallyOf(slices: Slices, match: string, now: number, limit: number): Tally {
  const sum = noTally();
  for (const [slot, { matched }] of slices) {
    const tally = matched[match];
    if (!tally) continue;
    const age = Math.max(0, now - (slot + 1) * SLOT);
    const late = age > limit ? tally.unanswered : 0;
    addTo(sum, {
      ...tally,
      calls: tally.calls - tally.unanswered + late,
      failed: tally.failed + late,
      unanswered: late,
    });
    if (late) sum.times[age] = (sum.times[age] ?? 0) + late;
  }
  return sum;
}

/** With `isLast`, no answer is to come, so a request that is past its limits counts as an error already. */
export function checksOf(
  expect: readonly ExpectData[],
  slices: Slices,
  now: number,
  isLast = false,
): Check[] {
  return expect.flatMap((expectation) => {
    const { match, errors } = expectation;
    const limits = PERCENTILES.flatMap((name) =>
      expectation[name] ? { name, limit: toMilliseconds('expect', name, expectation[name]) } : [],
    );
    const longest = Math.max(0, ...limits.map(({ limit }) => limit));
    const check = (
      name: string,
      limit: number,
      allowed: number,
      requests: number,
      bad: number,
      value: number | undefined,
    ): Check => {
      const needs = needsFor(allowed);
      const isClear = isBeyondLuck(bad, requests, allowed);
      // One unlucky request is no breach. Errors that are clear need no more requests, and a percentile does.
      const isBroken = bad > 1 && bad > allowed * requests + 1e-9;
      const holds = requests >= needs || (isClear && name === 'errors') ? !isBroken : undefined;
      return { match, name, limit, value, requests, needs, holds, isClear };
    };
    const checks = limits.map(({ name, limit }) => {
      const tally = tallyOf(slices, match, now, limit);
      const share = Number(name.slice(1)) / 100;
      const slow = Object.entries(tally.times).reduce(
        (sum, [time, count]) => sum + (Number(time) > limit ? count : 0),
        0,
      );
      return check(name, limit, 1 - share, tally.calls, slow, percentile(tally, share));
    });
    if (errors === undefined) return checks;
    const { calls, failed } = tallyOf(
      slices,
      match,
      now,
      isLast ? Math.max(longest, 2 * SLOT) : Math.max(GIVEN_UP, 2 * longest),
    );
    return [
      ...checks,
      check('errors', errors, errors, calls, failed, calls > 0 ? failed / calls : undefined),
    ];
  });
}

/** A breach that begins late must not be hidden by all that went well before it. */
const RECENT = 10_000;

/** The first expectation that is clearly broken: of all these requests, or of the latest. */
export function breachIn(
  expect: readonly ExpectData[],
  slices: Slices,
  now: number,
): Check | undefined {
  const recent = slices.filter(([slot]) => slot * SLOT > now - RECENT);
  return [slices, recent]
    .flatMap((some) => checksOf(expect, some, now))
    .find(({ holds, isClear }) => holds === false && isClear);
}

/** A value or a limit of a check, as in `2.0 s` or `1%`. */
export const figureOf = ({ name }: Pick<Check, 'name'>, value: number | undefined): string =>
  value === undefined
    ? '–'
    : name === 'errors'
      ? `${+(value * 100).toFixed(1)}%`
      : milliseconds(value);

export function describeBreach(check: Check): string {
  const { match, name, value, limit, requests } = check;
  const what =
    name === 'errors'
      ? `${figureOf(check, value)} errors`
      : `a ${name} of ${figureOf(check, value)}`;
  return `${match} had ${what} in ${requests} requests, where the limit is ${figureOf(check, limit)}`;
}
