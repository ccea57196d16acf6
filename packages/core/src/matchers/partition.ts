import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';
import { hostPattern } from './host.ts';

/**
 * Matches a call that crosses a network split: its `from` label and its host are in different
 * groups. Names are globs, and those in no group form one more group. A call with no `from` label
 * comes from that last group.
 *
 * @example
 * rule(partition(['node-a', 'node-b'], ['node-c']), hang());
 */
export function partition(...groups: (readonly string[])[]): Matcher {
  if (groups.length === 0)
    refuse('partition', 'the groups', "lists of hosts, like ['a'], ['b']", groups);
  const seen = new Set<string>();
  const tests = groups.map((group) => {
    if (!Array.isArray(group) || group.length === 0)
      refuse('partition', 'a group', 'a list of hosts', group);
    for (const name of new Set(group)) {
      if (seen.has(name)) refuse('partition', 'a host', 'in one group only', name);
      seen.add(name);
    }
    return group.map((name) => hostPattern('partition', name));
  });
  const groupOf = (name: string | undefined) =>
    name === undefined ? -1 : tests.findIndex((group) => group.some((test) => test(name)));
  return describe(
    (call) => groupOf(call.labels.from) !== groupOf(call.host),
    `partition(${groups.map((group) => group.join(', ')).join(' | ')})`,
  );
}
