import type { Exchange } from '../../links/codec.ts';
import { message } from './messages.ts';
import { type Statement, statement } from './statement.ts';

/** A name of its own leaves the client's unnamed statement and portal alone. */
export const NAME = 'mishap';

/** The ids of built-in types, in an order that no real statement's parameters have. */
const IDS = [2950, 16, 1082, 17, 1700, 21, 1186, 869];
const TYPES = Uint8Array.of(0, IDS.length, ...IDS.flatMap((id) => [0, 0, id >> 8, id]));

/** How the reply to the probe begins. */
let marker: Buffer | undefined;

/** Has an empty statement described. That runs nothing, and is allowed even in a transaction that has failed. */
export function probe(): Exchange<Statement> {
  const messages = [
    message('P', NAME, '', TYPES),
    message('D', `S${NAME}`),
    message('C', `S${NAME}`),
  ];
  const request = { ...statement('extended', 'flush'), unanswered: messages.length, isProbe: true };
  return { request, bytes: Buffer.concat([...messages, message('H')]) };
}

export function beginsMarker(bytes: Buffer, at: number): boolean | undefined {
  marker ??= Buffer.concat([message('1'), message('t', TYPES)]);
  if (bytes[at] !== marker[0]) return false;
  const start = bytes.subarray(at, at + marker.length);
  if (!start.equals(marker.subarray(0, start.length))) return false;
  return start.length === marker.length || undefined;
}
