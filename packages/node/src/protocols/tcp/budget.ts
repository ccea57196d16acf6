import { type Call, type Duration, type Effect, networkError } from '@mishap/core';
import {
  checkInteger,
  checkOptions,
  LONGEST_TIMER,
  type Loop,
  misfits,
  refuse,
  toMilliseconds,
} from '@mishap/core/internal';
import type { Line } from '../../links/line.ts';
import { outgoingOf } from '../answer.ts';

export interface Budget {
  /** In either direction. The connection is cut at exactly that byte. */
  bytes?: number | undefined;
  /** The connect is not counted. */
  calls?: number | undefined;
  duration?: Duration | undefined;
}

/** What one connection has used. */
interface Account {
  calls: number;
  /** The call that takes the blame in the journal. */
  latest: Call;
}

/** Milliseconds that a server gets to answer the part of a write that it was sent. */
const LINGER = 250;

const isInForce = (call: Call) => (Object(call).running as Loop).inForce;

/**
 * Closes a connection once it has used up any of these, counted from its first call that the rule matches.
 *
 * @example
 * rule(tcp('db:5432'), budget({ calls: 100, duration: '30s' }));
 */
export function budget(limits: Budget): Effect {
  checkOptions('budget', limits, 'bytes', 'calls', 'duration');
  const { bytes, calls } = limits;
  if (bytes !== undefined) checkInteger('budget', 'bytes', bytes, 0);
  if (calls !== undefined) checkInteger('budget', 'calls', calls, 0);
  const duration =
    limits.duration === undefined
      ? undefined
      : toMilliseconds('budget', 'duration', limits.duration);
  if ((bytes ?? calls ?? duration) === undefined)
    refuse('budget', 'the options', 'at least one of bytes, calls and duration', limits);

  function open(line: Line, call: Call): Account {
    const account: Account = { calls: 0, latest: call };
    if (bytes !== undefined) limitBytes(line, bytes, account);
    if (duration !== undefined) limitTime(line, duration, account);
    return account;
  }

  return function budget(call, next) {
    const line = outgoingOf<{ line?: Line } | undefined>(call)?.line;
    if (!line) return void misfits(call, 'budget');
    const accounts = call.state(budget, () => new WeakMap<Line, Account>());
    const account = accounts.get(line) ?? open(line, call);
    accounts.set(line, Object.assign(account, { latest: call }));
    const isConnect = call.protocol === 'tcp' && call.method === 'CONNECT';
    if (calls === undefined || isConnect || ++account.calls < calls) return undefined;
    // On raw TCP only the next write shows that a reply is over.
    if (account.calls === calls && call.protocol === 'tcp') return undefined;
    call.note(`budget of ${calls} calls`);
    if (account.calls > calls) throw networkError('closed');
    outgoingOf<{ taken: { closeAfterReply(): void } }>(call).taken.closeAfterReply();
    return next();
  };
}

function limitBytes(line: Line, bytes: number, account: Account): void {
  const { up, down } = line;
  for (const lane of [up, down]) {
    line.cleanups.push(() => lane.limit(Infinity));
    lane.limit(bytes, () => {
      if (!isInForce(account.latest)) return false;
      account.latest.note(`budget of ${bytes} bytes`);
      lane.shut();
      if (lane === down) line.fail('closed');
      else setTimeout(() => line.fail('closed'), LINGER).unref?.();
      return true;
    });
  }
}

function limitTime(line: Line, duration: number, account: Account): void {
  function expire(): void {
    if (!isInForce(account.latest)) return;
    account.latest.note(`budget of ${duration}ms`);
    line.fail('closed');
  }
  const timer = setTimeout(expire, Math.min(duration, LONGEST_TIMER));
  timer.unref?.();
  line.cleanups.push(() => clearTimeout(timer));
}
