import { errorMonitor } from 'node:events';
import type { Passed } from '@mishap/core/internal';
import type { NodeSocket } from '../internals/socket.ts';
import { overhear } from '../internals/socket-hook.ts';
import { rawRequest } from './codec.ts';
import type { Link } from './link.ts';

/** How a request of HTTP/1, or a connection of HTTP/2, begins. */
const HTTP = /^[A-Z-]{3,20} [/*\w]\S*( HTTP\/|$)/;

/** Tells watchers of the connect and the writes of a socket, with no hook on it. HTTP's have their own adapters. */
export class RawWatch {
  private readonly socket: NodeSocket;
  private readonly link: Link;
  private isHttp: boolean | undefined;
  private waiting: Passed[] = [];
  private stopHearing: (() => void) | undefined;

  constructor(socket: NodeSocket, link: Link) {
    this.socket = socket;
    this.link = link;
  }

  connect(): void {
    const { socket } = this;
    const verdicts = this.tell('CONNECT');
    const end = (error?: unknown) => {
      socket
        .off('connect', end)
        .off(errorMonitor as never, end)
        .off('close', giveUp);
      for (const verdict of verdicts) {
        if (error) verdict.failed(error);
        else verdict.answered(0);
      }
    };
    const giveUp = () => end({ name: 'AbortError' });
    socket
      .prependListener('connect', end)
      .on(errorMonitor as never, end)
      .on('close', giveUp);
  }

  /** A write is answered by the next bytes that come, or is over when the next write does. */
  write(start: () => Buffer | undefined): void {
    this.isHttp ??= HTTP.test(`${start()?.toString('latin1')}`);
    if (this.isHttp) return;
    this.stopHearing ??= overhear(this.socket, () => this.answer());
    this.answer();
    this.waiting = this.tell('SEND');
  }

  remove(): void {
    this.answer();
    this.stopHearing?.();
    this.stopHearing = undefined;
  }

  private answer(): void {
    for (const verdict of this.waiting.splice(0)) verdict.answered(0);
  }

  private tell(method: 'CONNECT' | 'SEND'): Passed[] {
    const { calls, site } = this.link;
    return site.scenarios.flatMap(
      ({ internals }) => calls.watch(internals, rawRequest(method)) ?? [],
    );
  }
}
