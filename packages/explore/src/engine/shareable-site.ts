// A token names a call without its ids, which may be secrets, and finds it again among the calls of a run.
import { shareablePath, shareableText } from '@mishap/adapter';
import { hash } from '@mishap/core/internal';
import { type Endpoint, endpointKey, type PlannedFault } from './site.ts';

export function shareableSite<T extends Endpoint>(site: T): T {
  const { query, operation, test } = site;
  return {
    ...site,
    path: shareablePath(site),
    ...(query && { query: shareableText(query) }),
    ...(operation && { operation: shareableText(operation) }),
    // The first is the test's file.
    ...(test && { test: test.map((name, i) => (i > 0 ? shareableText(name) : name)) }),
  };
}

const shapeOf = (site: Endpoint) => endpointKey(shareableSite(site));

/** Of just what a token hides, since the function and the command do not know the same of a call. */
function digestOf(site: Endpoint): string {
  const shared = shareableSite(site);
  const parts = (['path', 'query', 'operation', 'test'] as const).filter(
    (part) => `${site[part]}` !== `${shared[part]}`,
  );
  return hash(`${parts.map((part) => site[part])}`, 0)
    .toString(2)
    .padStart(32, '0');
}

/**
 * The fault as a token has it. Its `mark` is as few bits of a hash as tell its call from the others that
 * look the same. Mostly that is none, so the token also works for somebody whose secret is another.
 */
export function shareableFault(fault: PlannedFault, calls: readonly Endpoint[]): PlannedFault {
  const shape = shapeOf(fault);
  if (shape === endpointKey(fault)) return fault;
  const own = digestOf(fault);
  const others = calls.filter((call) => shapeOf(call) === shape).map(digestOf);
  let mark = '';
  while (others.some((other) => other !== own && other.startsWith(mark)))
    mark = own.slice(0, mark.length + 1);
  return { ...shareableSite(fault), mark };
}

/** The fault with the call's whole name, if it is from a token and stands for that call. */
export function boundTo(fault: PlannedFault, call: Endpoint): PlannedFault {
  const { mark, ...rest } = fault;
  if (
    mark === undefined ||
    shapeOf(call) !== endpointKey(fault) ||
    !digestOf(call).startsWith(mark)
  )
    return fault;
  const { path, query, operation, test } = call;
  return {
    ...rest,
    path,
    ...(query && { query }),
    ...(operation && { operation }),
    ...(test && { test }),
  };
}
