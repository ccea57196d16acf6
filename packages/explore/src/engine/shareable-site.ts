// A token names a call without its ids, which may be secrets, and finds it again among the calls of a run.
import { shareablePath, shareableText } from '@mishap/adapter';
import { hash } from '@mishap/core/internal';
import { type CommandFault, type CommandSite, endpointKey } from './plan.ts';

export function shareableSite<T extends CommandSite>(site: T): T {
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

const shapeOf = (site: CommandSite) => endpointKey(shareableSite(site));
const digestOf = (site: CommandSite) => hash(endpointKey(site), 0).toString(2).padStart(32, '0');

/**
 * The fault as a token has it. Its `mark` is as few bits of a hash as tell its call from the others that
 * look the same. Mostly that is none, so the token also works for somebody whose secret is another.
 */
export function shareableFault(fault: CommandFault, calls: readonly CommandSite[]): CommandFault {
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
export function boundTo(fault: CommandFault, call: CommandSite): CommandFault {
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
