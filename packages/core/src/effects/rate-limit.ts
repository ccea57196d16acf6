import { misfits } from '../call/protocols.ts';
import { checkInteger, checkOptions, refuse } from '../checks/arguments.ts';
import { toMilliseconds } from '../checks/duration.ts';
import { passing } from '../loop/course.ts';
import type { Duration, Effect } from '../types.ts';

/**
 * Lets `limit` calls through each `per`, and answers the rest with 429 and `Retry-After`. The token
 * bucket holds `limit + burst`, starts full and refills evenly.
 *
 * @example
 * rule('/api/**', rateLimit({ limit: 10, per: '1s' }));
 */
export function rateLimit(options: { limit: number; per: Duration; burst?: number }): Effect {
  checkOptions('rateLimit', options, 'limit', 'per', 'burst');
  const { limit, burst = 0 } = options;
  checkInteger('rateLimit', 'limit', limit, 1);
  checkInteger('rateLimit', 'burst', burst, 0);
  const per = toMilliseconds('rateLimit', 'per', options.per);
  if (per === 0) refuse('rateLimit', 'per', 'above 0', options.per);
  // A token is `per` credits and each millisecond earns `limit`, which keeps the sums whole.
  const capacity = (limit + burst) * per;

  return passing(function rateLimit(call) {
    if (misfits(call, 'rateLimit', 'http')) return undefined;
    const now = Date.now();
    const bucket = call.state(rateLimit, () => ({ credits: capacity, at: now }));
    bucket.credits = Math.min(capacity, bucket.credits + Math.max(0, now - bucket.at) * limit);
    bucket.at = now;
    if (bucket.credits >= per) {
      bucket.credits -= per;
      return undefined;
    }
    const seconds = Math.ceil((per - bucket.credits) / limit / 1000);
    call.note('rateLimit 429');
    return new Response(null, { status: 429, headers: { 'retry-after': `${seconds}` } });
  });
}
