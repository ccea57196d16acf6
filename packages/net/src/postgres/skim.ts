import type { Part } from '@mishap/node/internal';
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
    const next = endOfMessage(bytes, at, EXTENDED);
    takeNames(bytes, at, next, names);
    at = next;
  }
  return end;
}

/** The same for a write with a message in each part, as pg's is. Says whether it is one statement, up to its Sync. */
export function skimMessages(parts: Part[], names: Names): boolean {
  let left = parts.length;
  let naming = 0;
  for (const { chunk } of parts) {
    if (typeof chunk === 'string' || endOfMessage(chunk, 0, EXTENDED) !== chunk.length)
      return false;
    if ((chunk[0] === SYNC) !== (--left === 0)) return false;
    if (chunk[0] === PARSE || chunk[0] === BIND) naming++;
  }
  const first = parts[0]?.chunk as Buffer;
  if (naming === 2 && areUnnamed(first, parts[1]?.chunk as Buffer)) names.defer(first);
  else for (const { chunk } of parts) takeNames(chunk as Buffer, 0, chunk.length, names);
  return true;
}

const areUnnamed = (parse: Buffer, bind: Buffer) =>
  parse[0] === PARSE &&
  parse.length <= KEPT &&
  parse[HEADER] === 0 &&
  bind[0] === BIND &&
  bind[HEADER] === 0 &&
  bind[HEADER + 1] === 0;

function takeNames(bytes: Buffer, at: number, end: number, names: Names): void {
  const type = bytes[at] as number;
  if (type === PARSE || type === BIND)
    names.read(type, bytes, at + HEADER, Math.min(end, at + HEADER + KEPT));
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
