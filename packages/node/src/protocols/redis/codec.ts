import { type Exchange, type MidwayCodec, MORE, type Play, Unreadable } from '../../links/codec.ts';
import type { Answer } from '../answer.ts';
import { type Command, command } from './command.ts';
import { keyShape } from './commands.ts';
import { replacing } from './exec-reply.ts';
import { exchange, NOTHING, namesNothing, planFault, refusesNothing } from './faults.ts';
import { argumentsOf, firstWord, lengthOf, RespScanner } from './resp.ts';
import { Subscriptions } from './subscriptions.ts';

export const STAR = 42;
const [CR, LF, PLUS, MINUS, PUSH, MAP, NULL] = [13, 10, 43, 45, 62, 37, 95];
/** The longest code of an error that the journal shows. */
const LONGEST_CODE = 24;

const noCommand = () => new Unreadable('the client sent something that is no command');

export function beginsRedis(bytes: Buffer): boolean | undefined {
  if (bytes[0] !== STAR) return false;
  const text = bytes.toString('latin1', 0, 64);
  if (/^\*[1-9]\d{0,9}\r\n\$\d\d?\r\n[a-z]/i.test(text)) return true;
  return /^\*([1-9]\d{0,9}(\r(\n(\$(\d\d?(\r\n?)?)?)?)?)?)?$/.test(text) ? undefined : false;
}

export class RedisCodec implements MidwayCodec<Command> {
  readonly protocol = 'redis';
  readonly probesInBatch = true;
  isResp3: boolean | undefined;
  isInStep: boolean;
  private readonly requests = new RespScanner();
  private readonly replies = new RespScanner();
  private readonly subscriptions = new Subscriptions();
  private isInMulti = false;
  /** How many commands the server has queued since MULTI, and the results that faults have given some. */
  private queued = 0;
  private results = new Map<number, Buffer>();
  private isMonitoring = false;
  /** The first byte of the reply that is being read. */
  private replyType = 0;

  constructor(isMidway = false) {
    this.isInStep = !isMidway;
    this.isResp3 = isMidway ? undefined : false;
  }

  beginRequest(bytes: Buffer, at: number): Command | undefined {
    if (bytes[at] === CR || bytes[at] === LF) return emptyLine(bytes, at);
    const isInline = bytes[at] !== STAR;
    const name = isInline ? inlineName(bytes, at) : firstWord(bytes, at);
    if (name === undefined) return undefined;
    if (name === '') throw noCommand();
    const request = command(name, this.isInMulti, isInline);
    if (!request.traits.isSpecial) return request;
    return this.beginSpecial(request, bytes.toString('latin1', at, at + 64)) ? request : undefined;
  }

  /** Says whether `start` is enough to tell what the command does. */
  private beginSpecial(request: Command, start: string): boolean {
    const { method, isInline } = request;
    const isCounted = /SUBSCRIBE$/.test(method) && !request.isQueued;
    const needed = isInline ? /\n/ : /^(?!\*3\r\n\$6\r\nCLIENT)|(\n.*\r?){4}\n/i;
    if (start.length < 64 && !needed.test(start)) return false;
    if (
      /SYNC$/.test(method) ||
      (method === 'CLIENT' &&
        /^\S+\s+(\$6\s+\w+\s+\$5\s+)?reply\s+(\$\d\s+)?(off|skip)/i.test(start))
    )
      throw new Unreadable(
        `after ${method === 'CLIENT' ? 'CLIENT REPLY' : method}, replies no longer follow commands`,
      );
    request.isRepeatable = false;
    request.isCall = !/^(HELLO|AUTH|CLIENT)$/.test(method);
    if (method === 'MULTI') this.isInMulti = true;
    else if (/^(EXEC|DISCARD|RESET)$/.test(method)) this.isInMulti = false;
    else if (isCounted && isInline) throw new Unreadable('a client subscribed with a line of text');
    else if (isCounted) request.confirmations = Number.parseInt(start.slice(1), 10) - 1;
    return true;
  }

  readRequest({ isInline }: Command, bytes: Buffer, at: number, limit: number): number {
    if (!isInline) return this.requests.read(bytes, at, limit);
    const end = bytes.indexOf(LF, at);
    return end < 0 || end >= limit ? MORE : end + 1;
  }

  describe(request: Command, head: Buffer): void {
    const { shown, findKeys } = request.traits;
    const read = readerOf(request);
    request.method = shown;
    request.count = request.isInline ? read(head, Infinity).length : lengthOf(head) - 1;
    request.keys = findKeys ? findKeys((n = Infinity) => read(head, n)) : read(head, 1);
    request.path = request.keys[0] ?? '';
  }

  shapeOf(key: string): string {
    return keyShape(key);
  }

  isReply(bytes: Buffer, at: number, awaited: Command | undefined): boolean | undefined {
    const type = bytes[at] as number;
    this.noteType(type);
    if (!awaited) return false;
    if (!this.isInStep && awaited.method === NOTHING) {
      const isOwn = type === MINUS && refusesNothing(bytes, at);
      if (!isOwn) return isOwn;
      this.isInStep = true;
    }
    if (type === MINUS) return readCode(bytes, at, awaited);
    if (awaited.method === 'EXEC' && this.results.size > 0) awaited.edit = replacing(this.results);
    if (type === PLUS && this.isMonitoring)
      return at + 1 < bytes.length
        ? !/\d/.test(bytes.toString('latin1', at + 1, at + 2))
        : undefined;
    if (type !== PUSH && (type !== STAR || this.isResp3 || !this.mayListen(awaited))) return true;
    const kind = firstWord(bytes, at);
    if (kind === undefined) return undefined;
    return type === PUSH ? kind === awaited.method : !/^[PS]?MESSAGE$/.test(kind);
  }

  /** A connection may have subscribed before Mishap met it, and then sends only these. */
  private mayListen({ method }: Command): boolean {
    return this.subscriptions.isAny || method === 'PING' || method.endsWith('SUBSCRIBE');
  }

  probe(): Exchange<Command> {
    return exchange(false, NOTHING);
  }

  beginsMarker(bytes: Buffer, at: number): boolean | undefined {
    return bytes[at] === MINUS && (at === 0 || bytes[at - 1] === LF) && namesNothing(bytes, at);
  }

  passOver(bytes: Buffer, at: number): number {
    this.replies.reset();
    return bytes.indexOf(LF, at) + 1 || bytes.length;
  }

  private noteType(type: number): void {
    // Out of step, this may be a byte of a value. Clients of RESP3 take the older nil too.
    if (this.isInStep && (type === PUSH || type === MAP || type === NULL)) this.isResp3 = true;
    this.replyType = type;
  }

  readReply(bytes: Buffer, from: number, awaited: Command | undefined): number {
    for (let at = from; at < bytes.length; ) {
      at = this.replies.read(bytes, at, bytes.length);
      if (at === MORE || !awaited || awaited.isRepeatable || this.endsReply(awaited)) return at;
    }
    return MORE;
  }

  /** Takes in a value that answers a command of the special ones. */
  private endsReply(awaited: Command): boolean {
    const { method, confirmations, errorCode } = awaited;
    this.noteQueued(awaited);
    if (errorCode || awaited.isQueued) return true;
    if (method === 'HELLO') this.isResp3 = this.replyType === MAP;
    if (method === 'MONITOR') this.isMonitoring = true;
    if (method === 'RESET') {
      this.isResp3 = this.isMonitoring = false;
      this.subscriptions.clear();
    }
    if (confirmations === undefined) return true;
    const left = this.subscriptions.confirm(method, this.replies.integer);
    if (confirmations === 0) return left <= 0;
    awaited.confirmations = confirmations - 1;
    return confirmations === 1;
  }

  private noteQueued({ opensBatch, isQueued, errorCode, result }: Command): void {
    if (opensBatch) {
      this.queued = 0;
      this.results = new Map();
    } else if (isQueued && !errorCode) {
      if (result) this.results.set(this.queued, result());
      this.queued++;
    }
  }

  plan(request: Command, fault: Answer, wasSent: boolean, whole?: Buffer): Play<Command> | string {
    const words = whole ? readerOf(request)(whole, Infinity) : [];
    return planFault(request, fault, wasSent, words, this);
  }
}

/** Redis passes over it. `redis-cli --pipe` sends one. */
function emptyLine(bytes: Buffer, at: number): Command | undefined {
  const last = bytes[bytes[at] === CR ? at + 1 : at];
  if (last === undefined) return undefined;
  if (last !== LF) throw noCommand();
  return { ...command('', false, true), isCall: false, isSilent: true };
}

function inlineName(bytes: Buffer, at: number): string | undefined {
  const [, name = '', after] =
    /^([a-z][\w.-]{0,39})?(.)?/is.exec(bytes.toString('latin1', at, at + 41)) ?? [];
  if (after === undefined) return undefined;
  return /[ \r\n]/.test(after) ? name.toUpperCase() : '';
}

const inlineArguments = (head: Buffer, n: number) =>
  `${head}`
    .trim()
    .split(/\s+/)
    .slice(1, n + 1);

const readerOf = ({ isInline }: Command) => (isInline ? inlineArguments : argumentsOf);

/** Notes an error's code, once that has come. */
function readCode(bytes: Buffer, at: number, awaited: Command): true | undefined {
  const text = bytes.toString('latin1', at + 1, at + 2 + LONGEST_CODE);
  const [, code, after] = /^([A-Z_-]*)(.)?/s.exec(text) ?? [];
  if (after === undefined && text.length <= LONGEST_CODE) return undefined;
  awaited.errorCode = code && /\s/.test(`${after}`) ? code : 'ERR';
  return true;
}
