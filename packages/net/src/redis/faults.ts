import type { Fault } from '../answer.ts';
import { PEEK, type Plan } from '../link/codec.ts';
import { type Command, command } from './command.ts';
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

/** How a command gets an error or nil, while the server's transaction does what the client hears of. */
export function planFault(
  request: Command,
  { code, message }: Fault,
  wasSent: boolean,
  connection: { readonly isResp3: boolean; readonly isInStep: boolean },
): Plan<Command> | string {
  const { method, path, confirmations } = request;
  // Its MULTI may have come before Mishap met the connection.
  const isQueued = request.isQueued || method === 'EXEC';
  if (/^(MULTI|DISCARD|RESET)$/.test(method)) return `Redis does not refuse ${method}`;
  if (wasSent && (isQueued || confirmations !== undefined))
    return 'the server had already taken it, in a transaction or as a subscription. Leave afterResponse() out';
  if (!code && confirmations !== undefined) return `nil is no answer to ${method}`;

  const error = [code, message].filter(Boolean).join(' ');
  const nil = (type: string) => (connection.isResp3 ? '_' : `${type}-1`);
  const line = (text: () => string) => () => Buffer.from(`${text()}\r\n`);
  const instead =
    (name: string, ...rest: string[]) =>
    () => ({
      request: command(name, isQueued),
      bytes: encodeCommand(name, ...rest),
    });

  if (!isQueued) {
    const reply = line(() => (code ? `-${error}` : nil('$')));
    // The error for an unknown command shows where the replies end that were owed before Mishap came.
    return wasSent || connection.isInStep ? { reply } : { instead: instead(NOTHING), reply };
  }
  if (method === 'EXEC') {
    const aborted =
      code === 'EXECABORT' ? error : `EXECABORT Transaction discarded because of: ${error}`;
    return { instead: instead('DISCARD'), reply: line(() => (code ? `-${aborted}` : nil('*'))) };
  }
  // An unknown command dooms the transaction, as the real error would.
  if (code) return { instead: instead(NOTHING), reply: line(() => `-${error}`) };
  // The nil comes in EXEC's reply. In a cluster, the key must be in the same slot.
  const missing = /\{.+\}/.test(path) ? path + NOTHING : `{${path}}${NOTHING}`;
  return { instead: instead('GET', missing), reply: (queued) => queued };
}
