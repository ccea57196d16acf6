import { type Exchange, type MidwayCodec, MORE, type Play, Unreadable } from '../../links/codec.ts';
import type { Answer } from '../answer.ts';
import { planFault } from './faults.ts';
import {
  BIND,
  CANCEL_REQUEST,
  CLOSE,
  COPY_BOTH,
  COPY_IN,
  ERROR,
  EXECUTE,
  endOfMessage,
  FLUSH,
  FUNCTION,
  GSS_REQUEST,
  HEADER,
  MessageScanner,
  message,
  NOTIFICATION,
  QUERY,
  READY,
  SSL_REQUEST,
  SYNC,
  sqlstateOf,
  typeTable,
} from './messages.ts';
import { Names } from './names.ts';
import { beginsMarker, probe } from './probe.ts';
import { callOf, sqlShape } from './sql.ts';
import { type Statement, statement } from './statement.ts';

const FROM_CLIENT = typeTable('QPBDECSHFXdcfp');
const FROM_SERVER = typeTable('RKSZENATtnDCIs123GHWdcVv');
/** Those to which the server says nothing: passwords, COPY's data, and goodbye. */
const DATA = typeTable('Xdcfp');
/** Each of these acknowledges one Parse, Bind, Close, Describe or Execute. */
const ACKNOWLEDGES = typeTable('123TnCIs');

/** Those whose bodies are read. */
const NAMES_SQL = typeTable('QPBEC');
const ERROR_OR_LOGIN = typeTable('ER');

/** How a write may begin in the middle of a session. An open cursor goes on with an Execute or a Close. */
export const FIRST_TYPES = 'QPBEC';

const LONGEST_STARTUP = 10_000;
/** A ReadyForQuery, without the byte that it ends with. */
const READY_HEADER = Uint8Array.of(READY, 0, 0, 0, 5);

function opensSession(bytes: Buffer, at: number): boolean | undefined {
  if (bytes[at] || bytes[at + 1]) return false;
  if (bytes.length < at + 8) return undefined;
  const [length, version] = [bytes.readUInt32BE(at), bytes.readUInt32BE(at + 4)];
  const isKnown = version >>> 16 === 3 || (version >= CANCEL_REQUEST && version <= GSS_REQUEST);
  return isKnown && length >= 8 && length <= LONGEST_STARTUP;
}

/** Whether `bytes` are a Query, or messages of the extended protocol, and nothing else. */
function isStatement(bytes: Buffer): boolean {
  if (!FIRST_TYPES.includes(String.fromCharCode(bytes[0] as number))) return false;
  let at = 0;
  while (at !== MORE && at < bytes.length) at = endOfMessage(bytes, at, FROM_CLIENT);
  return at === bytes.length && bytes.includes(0, HEADER);
}

export function beginsPostgres(bytes: Buffer, isMidway: boolean): boolean | undefined {
  return (isMidway && isStatement(bytes)) || opensSession(bytes, 0);
}

export class PostgresCodec implements MidwayCodec<Statement> {
  readonly protocol = 'postgres';
  readonly flush: Buffer = message('H');
  /** After an error, the server would pass over it. */
  readonly probesInBatch = false;
  isInStep: boolean;
  private readonly warn: (message: string) => void;
  private readonly requests = new MessageScanner(FROM_CLIENT, NAMES_SQL, (type, bytes, from, to) =>
    this.readBody(type, bytes, from, to),
  );
  private readonly replies = new MessageScanner(
    FROM_SERVER,
    ERROR_OR_LOGIN,
    (type, bytes, from, to) => {
      const { awaited } = this;
      const body = bytes.subarray(from, to);
      if (awaited && type === ERROR) awaited.errorCode ??= sqlstateOf(body);
      // Zero lets the client in, and anything else asks it for credentials.
      else if (awaited && body.some(Boolean)) awaited.awaitsClient = true;
    },
  );
  private readonly names = new Names();
  private isStarted: boolean;
  private reading!: Statement;
  /** Whether messages of the extended protocol have come since the last Sync. */
  private isInBatch = false;
  private awaited: Statement | undefined;
  /** After an error, the server passes over all messages up to the next Sync. */
  private isSkipping = false;
  /** The server ignores a Sync during COPY, so the client sends another, and the two have one reply. */
  private hasSpareSync = false;

  /** `start` is the first that is seen of the connection, which may be in the middle of its session. */
  constructor(warn: (message: string) => void, start?: Buffer) {
    this.warn = warn;
    this.isStarted = Boolean(start?.[0]);
    this.isInStep = !this.isStarted;
  }

  beginRequest(bytes: Buffer, at: number): Statement | undefined {
    const type = bytes[at] as number;
    if (!this.isStarted) return this.beginSession(bytes, at);
    const isSpare = type === SYNC && this.hasSpareSync;
    if (isSpare) this.hasSpareSync = false;
    if (DATA[type] || isSpare || type === FLUSH) return statement('data');
    const isSimple = type === QUERY || type === FUNCTION;
    const request = isSimple ? statement('simple', 'sync') : statement('extended');
    request.isInBatch = this.isInBatch;
    this.isInBatch = !isSimple;
    return request;
  }

  private beginSession(bytes: Buffer, at: number): Statement | undefined {
    const opens = opensSession(bytes, at);
    if (opens === undefined) return undefined;
    if (!opens)
      throw new Unreadable('the client went on with TLS, or with something that is not Postgres');
    const version = bytes.readUInt32BE(at + 4);
    this.requests.expectUntyped();
    this.isStarted = version < CANCEL_REQUEST;
    if (this.isStarted) return statement('startup', 'sync');
    return statement(version === SSL_REQUEST || version === GSS_REQUEST ? 'encryption' : 'data');
  }

  readRequest(request: Statement, bytes: Buffer, from: number, limit: number): number {
    const { requests } = this;
    const { setup } = request;
    this.reading = request;
    if (request.kind !== 'extended') return requests.read(bytes, from, limit);
    for (let at = from; at < limit; ) {
      if (requests.isBetween) {
        const type = bytes[at] as number;
        const isEnding = type === SYNC || type === FLUSH;
        if (!isEnding && (request.executes || type === QUERY || type === FUNCTION || DATA[type])) {
          request.ending = 'none';
          return at;
        }
        if (!isEnding) request.unanswered++;
        setup.isOver ||= isEnding || type === BIND || type === EXECUTE;
        if (!setup.isOver) setup.count++;
      }
      const start = at;
      at = requests.read(bytes, at, limit);
      if (!setup.isOver) setup.size += (at === MORE ? limit : at) - start;
      if (at === MORE) break;
      if (requests.type === SYNC || requests.type === FLUSH) {
        request.ending = requests.type === SYNC ? 'sync' : 'flush';
        this.isInBatch = requests.type === FLUSH;
        return at;
      }
    }
    return MORE;
  }

  private readBody(type: number, bytes: Buffer, from: number, to: number): void {
    const { reading } = this;
    const sql = this.names.read(type, bytes, from, to);
    if (type !== CLOSE) reading.sql = sql;
    if (type === QUERY || type === EXECUTE) reading.executes = true;
  }

  describe(request: Statement, _head: Buffer, isWhole: boolean): void {
    const { kind, sql, executes } = request;
    request.opensBatch = this.isInBatch && !request.isInBatch;
    // The Execute of a large one is still to come.
    if (!executes && (isWhole || kind !== 'extended')) return;
    if (sql === undefined)
      this.warn(
        'a statement was prepared before Mishap met the connection, so no sql pattern matches it. Call patchNet() earlier',
      );
    request.isCall = true;
    const { path, method } = callOf(sql ?? '');
    request.path = path;
    request.method = method;
  }

  shapeOf(sql: string): string {
    return sqlShape(sql);
  }

  isReply(bytes: Buffer, at: number, awaited: Statement | undefined): boolean | undefined {
    // Text would be taken for the length of a huge message.
    if (!this.isInStep && bytes[at + 1]) throw new Unreadable('these bytes are inside a message');
    if (awaited?.isProbe && !this.isInStep) {
      const isOwn = beginsMarker(bytes, at);
      if (!isOwn) return isOwn;
      this.isInStep = true;
    }
    return Boolean(awaited) && bytes[at] !== NOTIFICATION;
  }

  probe(): Exchange<Statement> {
    return probe();
  }

  beginsMarker(bytes: Buffer, at: number): boolean | undefined {
    return beginsMarker(bytes, at);
  }

  passOver(bytes: Buffer, at: number): number {
    this.replies.reset();
    this.isSkipping = false;
    const ready = bytes.indexOf(READY_HEADER, at + 1);
    return ready < 0 ? bytes.length : ready;
  }

  readReply(bytes: Buffer, from: number, awaited: Statement | undefined): number {
    // A single letter says yes or no.
    if (awaited?.kind === 'encryption') return from + 1;
    this.awaited = awaited;
    for (let at = from; at < bytes.length; ) {
      at = this.replies.read(bytes, at, bytes.length);
      if (at === MORE || !awaited || this.endsReply(awaited, this.replies.type)) return at;
    }
    return MORE;
  }

  private endsReply(awaited: Statement, type: number): boolean {
    if (type === READY) {
      this.isSkipping = false;
      return true;
    }
    if (type === COPY_IN || type === COPY_BOTH) awaited.awaitsClient = true;
    if (awaited.kind !== 'extended') return false;
    if (type === COPY_IN) this.hasSpareSync = awaited.ending === 'sync';
    if (type === ERROR) this.isSkipping = true;
    if (ACKNOWLEDGES[type]) awaited.unanswered--;
    return this.isSkipped(awaited);
  }

  isSkipped({ kind, ending, unanswered, isProbe }: Statement): boolean {
    if (kind !== 'extended' || !this.replies.isBetween || (isProbe && !this.isInStep)) return false;
    return (ending === 'flush' || ending === 'none') && (this.isSkipping || unanswered === 0);
  }

  plan(request: Statement, fault: Answer, wasSent: boolean): Play<Statement> | string {
    return planFault(request, fault, wasSent);
  }
}
