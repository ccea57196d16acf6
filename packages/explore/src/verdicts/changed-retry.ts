import { count } from '@mishap/node/command';
import type { BodyPrint, Problem } from '../command/events.ts';
import { eventsOf, type Made } from '../command/run.ts';
import { callsTo, type RunRecord } from './record.ts';

/** A retry sends another body than the first attempt did. */
export function changedRetry({ run, usual, call, retries }: RunRecord): Problem | undefined {
  const prints = new Map(eventsOf(run, 'body').map(({ id, print }) => [id, print]));
  const first = prints.get(call.id);
  const isAgain = (one: Made) =>
    `${one.lines[0]} ${one.query}` === `${call.lines[0]} ${call.query}`;
  const later = retries.filter(isAgain).map(({ id }) => prints.get(id));
  const [retry] = later;
  if (!first || !retry || later.includes(undefined)) return undefined;
  // A body that differs from run to run may differ from attempt to attempt.
  const bodies = usual.map((one) => callsTo(one, call)[0]?.write?.body);
  const isSteady = bodies.every((body) => body && body === bodies[0]);
  if (later.some((one) => isSameWork(first, one as BodyPrint, isSteady))) return undefined;

  const fields = Object.keys({ ...first.fields, ...retry.fields }).filter(
    (name) => first.fields?.[name] !== retry.fields?.[name],
  );
  const where =
    first.fields && retry.fields ? ` They differ in ${fields.slice(0, 3).join(', ')}.` : '';
  return {
    verdict: 'changed-retry',
    message: `The first attempt sent ${describe(first)}, and the retry ${describe(retry)}.${where}`,
  };
}

function isSameWork(first: BodyPrint, retry: BodyPrint, isSteady: boolean): boolean {
  if (first.content === retry.content) return true;
  // A batch may have grown, or have been split.
  if (first.shape)
    return first.shape === retry.shape && (!isSteady || first.outline !== retry.outline);
  return (
    !isSteady &&
    first.outline === retry.outline &&
    Math.abs(first.size - retry.size) <= first.size / 10 + 4
  );
}

const describe = ({ kind, size }: BodyPrint) =>
  size > 0 ? `${kind} of ${count(size, 'byte')}` : 'an empty body';
