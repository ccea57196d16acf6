import type { Exchange } from '../../links/codec.ts';
import { message } from './messages.ts';
import { type Statement, statement } from './statement.ts';

/** A name of its own leaves the client's unnamed statement and portal alone. */
export const NAME = 'mishap';

/** The ids of built-in types, in an order that no real statement's parameters have. */
const IDS = [2950, 16, 1082, 17, 1700, 21, 1186, 869];
const TYPES = Buffer.alloc(2 + 4 * IDS.length);
TYPES.writeUInt16BE(IDS.length);
for (const [i, id] of IDS.entries()) TYPES.writeUInt32BE(id, 2 + 4 * i);

/** How the reply to the probe begins. */
const MARKER = Buffer.concat([message('1'), message('t', TYPES)]);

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
  if (bytes[at] !== MARKER[0]) return false;
  const start = bytes.subarray(at, at + MARKER.length);
  if (!start.equals(MARKER.subarray(0, start.length))) return false;
  return start.length === MARKER.length || undefined;
}
