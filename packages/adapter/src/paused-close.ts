// Some versions of undici, and so of Node's fetch, fail an assertion if a server closes while the parser
// waits for a slow reader. That ends the process, and an effect that slows a reply is such a reader.
import { hide } from './patch.ts';

const CHANNEL = 'undici:client:sendHeaders';

type Listen = (name: string, listener: (message: unknown) => void) => unknown;

/** Of node:diagnostics_channel, which only Node can import. */
export interface Channels {
  subscribe: Listen;
  unsubscribe: Listen;
}

interface Parser {
  paused: boolean;
  ptr: number;
  llhttp: { llhttp_resume(ptr: number): void };
  execute(bytes: Uint8Array): void;
  finish(): unknown;
}

let sending = 0;

/** Guards the connection on which `send` makes its request. */
export async function guardingClose<T>(
  channels: Channels | undefined,
  send: () => Promise<T>,
): Promise<T> {
  if (sending++ === 0) channels?.subscribe(CHANNEL, guardClose);
  try {
    return await send();
  } finally {
    if (--sending === 0) channels?.unsubscribe(CHANNEL, guardClose);
  }
}

/** Takes a message of that channel. */
export function guardClose(message: unknown): void {
  const socket = Object(Object(message).socket);
  const key = Object.getOwnPropertySymbols(socket).find((one) => one.description === 'parser');
  const parser: Parser | undefined = key && socket[key];
  if (!parser?.finish || Object.hasOwn(parser, 'finish')) return;
  const { finish } = parser;
  hide(parser, 'finish', () => {
    // No bytes at all complete a body that was paused at its end, and pause any other again.
    for (let isDrained = false; parser.paused; ) {
      parser.paused = false;
      parser.llhttp.llhttp_resume(parser.ptr);
      if (isDrained) break;
      const bytes = socket.read();
      isDrained = !bytes;
      parser.execute(bytes ?? new Uint8Array());
    }
    return finish.call(parser);
  });
}
