import { type Exchange, PEEK, type Play } from '../../links/codec.ts';
import type { Answer } from '../answer.ts';
import { type Command, command } from './command.ts';
import { isRead } from './commands.ts';
import { nilFor } from './nil.ts';
import { encodeCommand } from './resp.ts';

/** No key has this name, and no command. */
export const NOTHING = 'mishap:injected-fault';

const NAME = new RegExp(NOTHING, 'i');
/** Most servers quote the name. One that wants a password may say only that. */
const REFUSAL = new RegExp(`${NOTHING}|unknown command\\r|^-NOAUTH`, 'i');

/** Whether the error at `at` is the one for that command, or nothing if too little of it has come. */
export const refusesNothing = (bytes: Buffer, at: number): boolean | undefined =>
  lineHas(REFUSAL, bytes, at);

/** The same for a line that may be a part of a value. */
export const namesNothing = (bytes: Buffer, at: number): boolean | undefined =>
  lineHas(NAME, bytes, at);

function lineHas(pattern: RegExp, bytes: Buffer, at: number): boolean | undefined {
  const [line, isWhole] = /^[^\n]*(\n)?/.exec(
    bytes.toString('latin1', at, at + PEEK),
  ) as RegExpExecArray;
  return isWhole || line.length === PEEK ? pattern.test(line) : undefined;
}

/** Redis gives these before it runs or queues a command. Any other error is the command's result. */
const REFUSES =
  /^(ASK|BUSY|CLUSTERDOWN|CROSSSLOT|EXECABORT|LOADING|MASTERDOWN|MISCONF|MOVED|NOAUTH|NOPERM|NOREPLICAS|OOM|READONLY|TRYAGAIN|ERR (unknown|wrong number of))( |$)/;

/** They store nothing, but the connection's later commands depend on them. */
const SETS_STATE = /^(SELECT|(UN)?WATCH|\w*SUBSCRIBE)$/;

export function exchange(isQueued: boolean, name: string, ...rest: string[]): Exchange<Command> {
  return { request: command(name, isQueued), bytes: encodeCommand(name, ...rest) };
}

interface Connection {
  /** Nothing until a reply has shown it, on a connection whose HELLO was not seen. */
  readonly isResp3: boolean | undefined;
}

/** How a command gets an error or nil, while the server stores just what the client hears of. */
export function planFault(
  request: Command,
  { code, message }: Answer,
  wasSent: boolean,
  words: string[],
  connection: Connection,
): Play<Command> | string {
  const { method, count, path } = request;
  const isQueued = request.isQueued || method === 'EXEC';
  if (/^(MULTI|DISCARD|RESET)$/.test(method)) return `Redis does not refuse ${method}`;
  if (wasSent && (isQueued || !isRead(method) || SETS_STATE.test(method)))
    return `the server had already taken it, and ${method} may change what it holds. To lose the reply, use afterResponse(crash())`;

  const error = [code, message].filter(Boolean).join(' ');
  const options = words.slice(1).map((word) => word.toUpperCase());
  const text = () =>
    code
      ? `-${error}\r\n`
      : nilFor(method, { count, options, isResp3: connection.isResp3 ?? false });
  if (!text()) return `Redis never answers that ${method} with nil`;
  const reply = () => Buffer.from(`${text()}`);

  if (method === 'EXEC') {
    const aborted = `-EXECABORT Transaction discarded because of: ${error}\r\n`;
    return {
      instead: () => exchange(true, 'DISCARD'),
      reply: code && code !== 'EXECABORT' ? () => Buffer.from(aborted) : reply,
      isFatal: true,
    };
  }
  if (!code && method === 'HGETALL' && connection.isResp3 === undefined && !wasSent) {
    // Only the server knows whether the client expects a map. In a cluster, the key must be in the same slot.
    const missing = /\{.+\}/.test(path) ? path + NOTHING : `{${path}}${NOTHING}`;
    return { instead: () => exchange(isQueued, method, missing), reply: (real) => real };
  }
  const isFatal = REFUSES.test(error);
  if (!isQueued) return { reply, isFatal };
  // An unknown command dooms the transaction, as the real refusal would.
  if (isFatal) return { instead: () => exchange(true, NOTHING), reply, isFatal };
  // Inside MULTI, UNWATCH does nothing but keep a place among the results.
  const standIn = exchange(true, 'UNWATCH');
  standIn.request.result = reply;
  return { instead: () => standIn, reply: (queued) => queued };
}
