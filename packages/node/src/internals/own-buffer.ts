import { patchMethod } from '@mishap/adapter';
import { nextTurn, soon } from '../wire/next-turn.ts';
import { type NodeSocket, privateField, privateKey } from './socket.ts';

/** By the names of the symbols under which Node keeps them. */
interface Settings {
  kBuffer: Uint8Array;
  kBufferCb(size: number, buffer: Uint8Array): unknown;
  kBufferGen: (() => Uint8Array) | null;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

interface Listener {
  /** Says whether to read on. */
  received(bytes: Buffer): boolean;
  /** The app has taken all that was given, and wants more. */
  drained(): void;
}

export const hasOwnBuffer = (socket: NodeSocket): boolean =>
  Boolean(privateField(socket, 'kBufferCb'));

/** Gives the settings that it had. */
function swap(socket: NodeSocket, settings: Settings): Settings {
  const old = Object.entries(settings).map(([name, value]) => {
    const had = privateField(socket, name);
    Reflect.set(socket, privateKey(socket, name) as symbol, value);
    return [name, had];
  });
  Object(socket._handle).useUserBuffer?.(settings.kBuffer);
  return Object.fromEntries(old);
}

/** The reads of a socket with the `onread` option, which bypass `push` and go through a buffer of the app's. */
export class OwnBuffer {
  private readonly socket: NodeSocket;
  private readonly listener: Listener;
  private readonly app: Settings;
  private readonly undos: (() => void)[];
  /** Such a socket has no queue of its own, for what comes while it is paused. A function stands for its end. */
  private readonly waiting: (Buffer | (() => void))[] = [];
  private isPaused = false;

  constructor(socket: NodeSocket, listener: Listener) {
    this.socket = socket;
    this.listener = listener;
    this.app = swap(socket, {
      kBuffer: Buffer.allocUnsafe(2 ** 16),
      kBufferCb: (size, buffer) => listener.received(Buffer.from(buffer.subarray(0, size))),
      kBufferGen: null,
    });
    // This may be inside the callback, which may keep the buffer that it has.
    if (socket.bytesRead > 0) this.renew();
    const before = (name: string, then: (first: unknown) => void) =>
      patchMethod(socket as unknown as Methods, name, (method) => (...args) => {
        then(args[0]);
        return method.apply(socket, args);
      });
    this.undos = [
      () => swap(socket, this.app),
      before('pause', () => {
        this.isPaused = true;
      }),
      before('resume', () => this.resume()),
      // Node itself reads 0 bytes at the end.
      before('read', (size) => size === 0 || socket.isPaused() || this.resume()),
    ];
  }

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  /** Says whether there is room for more. */
  give(next: Buffer | (() => void)): boolean {
    if (this.waiting.push(next) === 1) this.work();
    return this.isEmpty && !this.isPaused;
  }

  remove(): void {
    for (const undo of this.undos) undo();
  }

  private resume(): void {
    if (!this.isPaused) return;
    this.isPaused = false;
    nextTurn().then(() =>
      soon(() => {
        this.work();
        if (this.isEmpty && !this.isPaused) this.listener.drained();
      }),
    );
  }

  private work(): void {
    const { socket, waiting, app } = this;
    for (let next = waiting[0]; next && !this.isPaused && !socket.destroyed; next = waiting[0]) {
      waiting.shift();
      if (typeof next === 'function') return void next();
      const size = next.copy(app.kBuffer);
      if (size < next.length) waiting.unshift(next.subarray(size));
      if (app.kBufferCb.call(socket, size, app.kBuffer) === false) this.isPaused = true;
      this.renew();
    }
  }

  private renew(): void {
    const next = this.app.kBufferGen?.();
    if (ArrayBuffer.isView(next)) this.app.kBuffer = next;
  }
}
