// If a server closes while undici's parser waits for a slow reader, a whole reply fails, or an assertion
// ends the process. Node's fetch is undici too, and an effect that slows a reply is such a reader.
import { patchMethod } from './patch.ts';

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
  finish?(): unknown;
}

const guarded = new WeakSet<Parser>();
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
  if (!parser?.llhttp || guarded.has(parser)) return;
  guarded.add(parser);
  patchMethod(socket, 'emit', (emit) => (event: unknown, ...args: unknown[]) => {
    if (event === 'end') catchUp(parser, socket);
    return emit.call(socket, event, ...args);
  });
  // For a reset. Older versions have no such step.
  if (parser.finish)
    patchMethod(parser as Required<Parser>, 'finish', (finish) => () => {
      catchUp(parser, socket);
      return finish.call(parser);
    });
}

/** Parses what has come, though the reader has no room for it. */
function catchUp(parser: Parser, socket: { read(): Uint8Array | null }): void {
  // No bytes at all complete a body that was paused at its end, and pause any other again.
  for (let isDrained = false; parser.paused; ) {
    parser.paused = false;
    parser.llhttp.llhttp_resume(parser.ptr);
    if (isDrained) break;
    const bytes = socket.read();
    isDrained = !bytes;
    parser.execute(bytes ?? new Uint8Array());
  }
}
