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

const SIMPLE = typeTable('Q');
const EXTENDED = typeTable('PBDES');
/** All but those that begin a COPY or a session. */
const ANSWERS = typeTable('SZENATtnDCIs123');

/** Passes over statements that have been answered up to ReadyForQuery, and that give no new names. */
export function skim(sent: Buffer, got: Buffer, to: Skimmed, names: Names): void {
  const start = to.sent;
  for (;;) {
    const sentEnd = endOfStatement(sent, to.sent);
    const gotEnd = sentEnd === MORE ? MORE : endOfReply(got, to.got);
    if (gotEnd === MORE) break;
    to.sent = sentEnd;
    to.got = gotEnd;
  }
  noteUnnamed(sent, start, to.sent, names);
}

function endOfStatement(sent: Buffer, from: number): number {
  if (sent[from] === QUERY) return endOfMessage(sent, from, SIMPLE);
  for (let at = from; ; ) {
    const type = sent[at];
    const end = endOfMessage(sent, at, EXTENDED);
    if (end === MORE || type === SYNC) return end;
    if ((type === PARSE || type === BIND) && sent[at + HEADER] !== 0) return MORE;
    at = end;
  }
}

function endOfReply(got: Buffer, from: number): number {
  for (let at = from; ; ) {
    const end = endOfMessage(got, at, ANSWERS);
    if (end === MORE || got[at] === READY) return end;
    at = end;
  }
}

/** Each unnamed statement or portal replaces the one before, so only the last ones need reading. */
function noteUnnamed(sent: Buffer, from: number, to: number, names: Names): void {
  let [bound, bind, parse] = [MORE, MORE, MORE];
  for (
    let at = from;
    at < to;
    at = endOfMessage(sent, at, sent[at] === QUERY ? SIMPLE : EXTENDED)
  ) {
    if (sent[at] === PARSE) parse = at;
    else if (sent[at] === BIND) {
      bound = parse;
      bind = at;
    }
  }
  for (const at of [bound, bind, parse]) {
    if (at === MORE) continue;
    const end = Math.min(endOfMessage(sent, at, EXTENDED), at + HEADER + KEPT);
    names.read(sent[at] as number, sent, at + HEADER, end);
  }
}
