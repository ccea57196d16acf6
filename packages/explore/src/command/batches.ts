// A run in which many tests got faults, as one run for each of them.
import { type Plan, testKey } from '../engine/site.ts';
import type { Event } from './events.ts';
import type { Made, Run } from './run.ts';

/** The part of a run that belongs to each test. */
export function byTest(run: Run): Map<string, Run> {
  const parts = new Map<string, Run>();
  const partOf = (key: string) => {
    const part = parts.get(key) ?? { ...run, events: [], calls: [] };
    parts.set(key, part);
    return part;
  };
  const calls = new Map<string, Made>(run.calls.map((call) => [call.id, call]));
  for (const call of run.calls) partOf(testKey(call)).calls.push(call);
  for (const event of run.events) {
    const owner = 'test' in event ? event : 'id' in event ? calls.get(event.id) : undefined;
    if (owner) partOf(testKey(owner)).events.push(event);
  }
  return parts;
}

/** As if it had run alone, under `plan`, which begins at `offset` in the batch's. Nothing if the batch did not see its end. */
export function asAlone(part: Run, plan: Plan, offset: number): Run | undefined {
  const has = (type: Event['type']) => part.events.some((event) => event.type === type);
  if (!has('concluded') && !has('problem')) return undefined;
  return {
    ...part,
    orders: { plan },
    events: part.events.map((event) =>
      event.type === 'struck' ? { ...event, index: event.index - offset } : event,
    ),
    ending: Number(has('failure')),
  };
}
