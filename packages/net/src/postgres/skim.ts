import { MORE } from '../link/codec.ts';
import {
  BIND,
  endOfMessage,
  HEADER,
  KEPT,
  PARSE,
  QUERY,
  READY,
  SYNC,
  typeTable,
} from './messages.ts';
import type { Names } from './names.ts';

const SIMPLE = typeTable('Q');
const EXTENDED = typeTable('PBDES');
/** All but those that begin a COPY or a session. */
const ANSWERS = typeTable('SZENATtnDCIs123');

/** Where a Query ends, or the messages up to a Sync, if all is there. Takes in the names that they give. */
export function skimStatement(bytes: Buffer, from: number, names: Names): number {
  if (bytes[from] === QUERY) return endOfMessage(bytes, from, SIMPLE);
  const end = endOfRun(bytes, from, EXTENDED, SYNC);
  for (let at = from; at < end; ) {
    const type = bytes[at] as number;
    const next = endOfMessage(bytes, at, EXTENDED);
    if (type === PARSE || type === BIND)
      names.read(type, bytes, at + HEADER, Math.min(next, at + HEADER + KEPT));
    at = next;
  }
  return end;
}

/** Where a reply ends, if all is there up to ReadyForQuery. */
export const skimReply = (bytes: Buffer, from: number): number =>
  endOfRun(bytes, from, ANSWERS, READY);

function endOfRun(bytes: Buffer, from: number, types: Uint8Array, last: number): number {
  for (let at = from; ; ) {
    const end = endOfMessage(bytes, at, types);
    if (end === MORE || bytes[at] === last) return end;
    at = end;
  }
}
