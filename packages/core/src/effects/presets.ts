import type { Effect } from '../types.ts';
import { chain } from './chain.ts';
import { crash } from './crash.ts';
import { latency } from './latency.ts';
import { longTail } from './long-tail.ts';
import { status } from './status.ts';
import { throttle } from './throttle.ts';
import { withProbability } from './with-probability.ts';

/** 2 s per request; 400 kbit/s down and up, shared by the rule's calls. */
export function slow3g(): Effect {
  return link(2000, 50_000, 50_000);
}

/** 165 ms per request; 8 Mbit/s down and 1.6 Mbit/s up, shared by the rule's calls. */
export function fast4g(): Effect {
  return link(165, 1_012_500, 168_750);
}

/** No host name resolves. */
export function offline(): Effect {
  return crash('dns');
}

/**
 * Delays with a median of 500 ms and a p99 of 5 s. Then 20% of calls get a 503 with
 * `Retry-After: 1`, and 5% of the rest are reset.
 */
export function overloaded(): Effect {
  return chain(
    longTail({ median: 500, p99: 5000 }),
    withProbability(0.2, status(503, { headers: { 'retry-after': '1' } })),
    withProbability(0.05, crash('reset')),
  );
}

function link(delay: number, down: number, up: number): Effect {
  return chain(
    latency(delay),
    throttle({ bytesPerSecond: up, shared: true, direction: 'request' }),
    throttle({ bytesPerSecond: down, shared: true }),
  );
}
