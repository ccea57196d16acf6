import { isIP } from 'node:net';
import { ignore } from '@mishap/core/internal';
import { openOwn } from '@mishap/node/internal';
import { deadline } from './source.ts';

/** What is used of the official client. */
interface Client {
  isOpen: boolean;
  connect(): Promise<unknown>;
  sendCommand(words: string[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<void>;
  on(event: 'error', listener: () => void): unknown;
  unref(): void;
  destroy(): void;
}

/** A connection that is made when a command needs it, and that never keeps the process alive. */
export class RedisConnection {
  private readonly url: URL;
  private readonly patience: number;
  private readonly clients = new Set<Client>();
  private current: Promise<Client> | undefined;
  private subscription: [channel: string, listener: (message: string) => void] | undefined;
  private closed = false;

  constructor(url: URL, patience: number) {
    this.url = url;
    this.patience = patience;
  }

  /** Call it before the first command. */
  subscribe(channel: string, listener: (message: string) => void): void {
    this.subscription = [channel, listener];
  }

  async send(command: string[]): Promise<unknown> {
    // Loading the client takes a while, and is not the server's slowness.
    const { ErrorReply } = await import('@redis/client');
    if ([...this.clients].some((client) => !client.isOpen)) this.disconnect();
    this.current ??= this.connect();
    const mine = this.current;
    let connected = false;
    try {
      const answer = mine.then((client) => {
        connected = true;
        return client.sendCommand(command);
      });
      return await deadline(answer, this.patience);
    } catch (error) {
      // A refusal is an answer, and the connection that brought it is sound.
      if (this.current === mine && !(connected && error instanceof ErrorReply)) this.disconnect();
      throw error;
    }
  }

  disconnect(): void {
    for (const client of this.clients) if (client.isOpen) client.destroy();
    this.clients.clear();
    this.current = undefined;
  }

  close(): void {
    this.closed = true;
    this.disconnect();
  }

  private async connect(): Promise<Client> {
    const client = await this.open();
    // Where subscribing is not allowed, polling still works.
    if (this.subscription) await (await this.open()).subscribe(...this.subscription).catch(ignore);
    return client;
  }

  private async open(): Promise<Client> {
    const { createClient } = await import('@redis/client');
    if (this.closed) throw new Error('it is closed');
    const { protocol, hostname, href } = this.url;
    const named = protocol === 'rediss:' && !isIP(hostname.replace(/[[\]]/g, ''));
    const client: Client = createClient({
      url: href.replace(/\?.*/, ''),
      // The newer protocol begins with HELLO, which Redis 5 and some proxies do not know.
      RESP: 2,
      socket: {
        // The client's own reconnection would keep the process alive, so the next poll does that.
        reconnectStrategy: false,
        ...(named && { tls: true, servername: hostname }),
      },
    });
    this.clients.add(client);
    client.on('error', ignore);
    client.unref();
    await openOwn(() => client.connect());
    return client;
  }
}
