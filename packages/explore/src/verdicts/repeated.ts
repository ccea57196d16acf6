import type { Problem } from '../command/events.ts';
import { FAULTS } from '../engine/faults.ts';
import type { RunRecord } from './record.ts';

/** A write is sent again after the server acted on it, with nothing by which the server could tell. */
export function repeated({
  control,
  fault,
  call: first,
  retries,
  isSafe,
}: RunRecord): Problem | undefined {
  const { write } = first;
  if (!FAULTS.get(fault.fault)?.isForwarded || !write || isSafe(first)) return undefined;
  const again = retries.flatMap((call) => call.write ?? []);
  const retry = again.find(({ url, body }) => url === write.url && body === write.body) ?? again[0];
  // An id that is the same in every run is a customer's or a project's, and guards nothing.
  const fixed = new Set(control.calls.flatMap((call) => call.write?.uuids ?? []));
  const isGuarded =
    (write.key && write.key === retry?.key) ||
    write.uuids.some((uuid) => !fixed.has(uuid) && retry?.uuids.includes(uuid));
  if (!retry || isGuarded) return undefined;
  if (first.protocol)
    return {
      verdict: 'repeated',
      message: 'It is sent again after the server ran it, so it counts twice.',
    };
  const key = retry.key ? 'a new idempotency key' : 'no idempotency key';
  return {
    verdict: 'repeated',
    message: `It is sent again with ${key}, after the server acted on it.`,
  };
}
