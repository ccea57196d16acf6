import { MORE, type Skimmed } from '../link/codec.ts';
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

const EXTENDED = typeTable('PBDES');
/** A Query is a statement by itself. */
const FIRST = typeTable('QPBDES');
/** All but those that begin a COPY or a session. */
const ANSWERS = typeTable('SZENATtnDCIs123');

/** Passes over statements that have been answered up to ReadyForQuery, and that give no new names. */
export function skim(sent: Buffer, got: Buffer, to: Skimmed, names: Names): void {
  // Each unnamed statement or portal replaces the one before, so only the last ones need reading.
  let [bound, bind, parse] = [MORE, MORE, MORE];
  let unnamed: number[] = [];
  for (let at = to.sent; ; ) {
    const type = sent[at];
    const end = endOfMessage(sent, at, at === to.sent ? FIRST : EXTENDED);
    if (end === MORE || ((type === PARSE || type === BIND) && sent[at + HEADER] !== 0)) break;
    if (type === PARSE) parse = at;
    else if (type === BIND) [bound, bind] = [parse, at];
    at = end;
    if (type !== SYNC && type !== QUERY) continue;
    const gotEnd = endOfReply(got, to.got);
    if (gotEnd === MORE) break;
    to.sent = end;
    to.got = gotEnd;
    unnamed = [bound, bind, parse];
  }
  for (const at of unnamed) {
    if (at === MORE) continue;
    const end = Math.min(endOfMessage(sent, at, EXTENDED), at + HEADER + KEPT);
    names.read(sent[at] as number, sent, at + HEADER, end);
  }
}

function endOfReply(got: Buffer, from: number): number {
  for (let at = from; ; ) {
    const end = endOfMessage(got, at, ANSWERS);
    if (end === MORE || got[at] === READY) return end;
    at = end;
  }
}
