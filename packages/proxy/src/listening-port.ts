import { createServer, type Socket } from 'node:net';
import { ignore } from '@mishap/core/internal';
import { listen } from '@mishap/node/internal';
import type { Service } from './service.ts';
import { reset } from './wire-faults.ts';

/** The listening port, apart from the service behind it, so that it can go down and come back. */
export class ListeningPort {
  port: number;
  private readonly host: string;
  private readonly service: Pick<Service, 'up' | 'down'>;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer({ allowHalfOpen: true, noDelay: true });
  private onEmpty = ignore;
  private changing: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    port: number,
    host: string,
    service: Pick<Service, 'up' | 'down'>,
    accept: (socket: Socket) => void,
  ) {
    this.port = port;
    this.host = host;
    this.service = service;
    // Running out of file descriptors on accepting is no reason to end the process.
    this.server.on('error', ignore).on('connection', (socket) => {
      this.sockets.add(socket);
      socket
        .on('error', ignore)
        .on(
          'close',
          () => this.sockets.delete(socket) && this.sockets.size === 0 && this.onEmpty(),
        );
      accept(socket);
    });
  }

  /** Gives the `host:port` if it was down. */
  up(): Promise<string | undefined> {
    return this.change(async () => {
      if (this.closed) throw new Error('The server is closed, and cannot come up again');
      if (this.server.listening) return undefined;
      return this.listen(this.port === 0 ? 10 : 1);
    });
  }

  /** A port that is free for TCP may be taken for UDP, which the service may need too. */
  private async listen(tries: number): Promise<string> {
    const { authority, port } = await listen('startServer', this.server, this.port, this.host);
    try {
      await this.service.up?.(port);
    } catch (error) {
      this.server.close();
      if (tries === 1) throw error;
      return this.listen(tries - 1);
    }
    this.port = port;
    return authority;
  }

  /** As if its process had died. */
  down(): Promise<void> {
    return this.change(() => {
      this.server.close();
      this.service.down?.();
      for (const socket of this.sockets) reset(socket);
    });
  }

  /** Accepts no more, and resolves once every connection has ended. */
  async close(): Promise<void> {
    this.closed = true;
    await this.change(() => this.server.close());
    if (this.sockets.size === 0) return;
    await new Promise<void>((resolve) => {
      this.onEmpty = resolve;
    });
  }

  /** With `unused`, only those that have sent nothing yet. */
  destroyConnections({ unused }: { unused?: boolean } = {}): void {
    for (const socket of this.sockets) if (!unused || socket.bytesRead === 0) socket.destroy();
  }

  private change<T>(step: () => T | Promise<T>): Promise<T> {
    const done = this.changing.then(step);
    this.changing = done.catch(ignore);
    return done;
  }
}
