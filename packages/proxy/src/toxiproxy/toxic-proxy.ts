import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { ignore } from '@mishap/core/internal';
import { isLoopback, printable, say } from '@mishap/node/command';
import { httpError, urlHost } from '@mishap/node/internal';
import { ToxicConnection } from './connection.ts';
import type { Metrics } from './metrics.ts';
import type { Toxic } from './stage.ts';

export interface ProxySettings {
  name: string;
  listen: string;
  upstream: string;
  enabled: boolean;
}

function addressOf(text: string): { host: string; port: number } | undefined {
  const [, host, port] = /^\[?(.*?)\]?:(\d{0,5})$/.exec(text) ?? [];
  return host === undefined || Number(port) > 65_535 ? undefined : { host, port: Number(port) };
}

/** The address to bind to. With nothing given it is a free port on loopback, and with no host every interface. */
async function listenAddress(text: string): Promise<{ host: string; port: number }> {
  const address = addressOf(text || '127.0.0.1:0');
  if (!address) throw new Error('missing or invalid port in address');
  const found = await lookup(address.host || '0.0.0.0', { all: true });
  return {
    host: `${(found.find(({ family }) => family === 4) ?? found[0])?.address}`,
    port: address.port,
  };
}

/** One of Toxiproxy's proxies: a port, its upstream, and its toxics. */
export class ToxicProxy {
  readonly name: string;
  listen: string;
  upstream: string;
  toxics: Toxic[] = [];
  private server: Server | undefined;
  private readonly connections = new Set<ToxicConnection>();
  private readonly random: () => number;
  private readonly metrics: Metrics;

  constructor({ name, listen, upstream }: ProxySettings, random: () => number, metrics: Metrics) {
    this.name = name;
    this.listen = listen;
    this.upstream = upstream;
    this.random = random;
    this.metrics = metrics;
  }

  toJSON(): ProxySettings & { toxics: Toxic[] } {
    const { name, listen, upstream, toxics } = this;
    return { name, listen, upstream, enabled: Boolean(this.server), toxics };
  }

  async differsFrom({ listen, upstream }: ProxySettings): Promise<boolean> {
    if (upstream !== this.upstream) return true;
    if (listen === this.listen) return false;
    const address = await listenAddress(listen).catch(ignore);
    return !address || `${urlHost(address.host)}:${address.port}` !== this.listen;
  }

  async start(): Promise<void> {
    if (this.server) return;
    const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) =>
      this.accept(client, server),
    );
    try {
      await once(server.listen(await listenAddress(this.listen)), 'listening');
    } catch (error) {
      const { code, message } = Object(error);
      throw httpError(
        500,
        `listen tcp ${this.listen}: ${code === 'EADDRINUSE' ? 'bind: address already in use' : message}`,
      );
    }
    const { address, port } = server.address() as AddressInfo;
    this.listen = `${urlHost(address)}:${port}`;
    this.server = server.on('error', ignore);
    const isOpen = !isLoopback(address);
    say(
      printable(
        `${this.name} listens on ${this.listen} for ${this.upstream}${isOpen ? ', and other machines can reach it' : ''}`,
      ),
    );
  }

  /** Sends each connection a FIN, and refuses new ones. */
  stop(): void {
    this.server?.close();
    this.server = undefined;
    for (const connection of this.connections) connection.end('close');
  }

  change(toxic: Toxic, how: 'add' | 'update' | 'remove'): void {
    if (how === 'add') this.toxics.push(toxic);
    if (how === 'remove') this.toxics = this.toxics.filter((one) => one !== toxic);
    for (const connection of this.connections) connection.change(toxic, how);
  }

  private async accept(client: Socket, server: Server): Promise<void> {
    const { host, port } = addressOf(this.upstream) ?? {};
    client.on('error', ignore);
    let upstream: Socket | undefined;
    try {
      if (!port) throw new Error('it is not host:port');
      upstream = connect({
        host: host || 'localhost',
        port,
        allowHalfOpen: true,
        noDelay: true,
      }).on('error', ignore);
      await once(upstream, 'connect');
    } catch (error) {
      say(
        printable(
          `${this.name} cannot reach ${this.upstream} (${Object(error).code ?? Object(error).message})`,
        ),
      );
    }
    if (!upstream || upstream.destroyed || client.destroyed || server !== this.server) {
      upstream?.destroy();
      return void client.resume().end();
    }
    const connection = new ToxicConnection(
      client,
      upstream,
      (stream) => this.metrics.of(stream, this),
      this.random,
      () => this.connections.delete(connection),
    );
    this.connections.add(connection);
    for (const toxic of this.toxics) connection.change(toxic, 'add');
  }
}
