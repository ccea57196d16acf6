import { callersOf, startTracing } from '@mishap/explore/internal';

/** How many stacks may be taken each second. */
const BUDGET = 5000;
const MAX_ENDPOINTS = 10_000;
/** How many of an endpoint's calls are looked at. */
const TRIES = 5;

/** Gives the function that finds the user's line behind the call that is beginning. */
export function findCallSites(): (endpoint: string) => string | undefined {
  let budget = 4 * BUDGET;
  const tracer = startTracing(() => budget-- > 0);
  const tries = new Map<string, number>();
  setInterval(() => {
    budget = Math.max(budget, BUDGET);
  }, 1000).unref();

  return (endpoint) => {
    const tried = tries.get(endpoint) ?? 0;
    if (tried >= TRIES || tries.size >= MAX_ENDPOINTS) return undefined;
    const [line] = callersOf(tracer.capture());
    tries.set(endpoint, line ? TRIES : tried + 1);
    // New calls often come together, as at the start of a program or a test.
    if (tries.size < 100) budget = Math.max(budget, BUDGET);
    return line;
  };
}
