import { isAllowed, plainHost } from '@mishap/node/command';
import type { Connection, ConnectionListener } from '@mishap/node/internal';
import { mocksHttp, onNewEmitter } from '@mishap/node/internal';
import type { Log } from '../command/log.ts';
import type { Orders } from '../command/orders.ts';

/** Keeps a run from hosts that are not allowed. It stands at the real socket, so a host that is only mocked is not remote. */
export class Guard implements ConnectionListener {
  private readonly orders: Orders;
  private readonly log: Log;
  private readonly realPorts = new Set<number>();
  private hasMockAgent = false;
  private hasProxy = false;

  constructor(orders: Orders, log: Log) {
    this.orders = orders;
    this.log = log;
    onNewEmitter((emitter) => {
      this.hasMockAgent ||= /^Mock(Agent|Pool|Client)$/.test(emitter.constructor?.name);
    });
  }

  private get mayMock(): boolean {
    return this.hasMockAgent || mocksHttp();
  }

  /** Whether a call that has its reply got it from no real connection. */
  isMocked(port: number | undefined): boolean {
    return this.mayMock && !this.hasProxy && !this.realPorts.has(port ?? 0);
  }

  /** With no mock about, a call's own host counts too, since a proxy on this machine may lead there. */
  barsCall(host: string): boolean {
    return !this.mayMock && this.bars(host);
  }

  readonly onConnect = ({ host, port, socket }: Connection): void => {
    this.realPorts.add(port);
    if (this.bars(host)) process.nextTick(() => socket.destroy(refusalOf(host)));
  };

  readonly onProxied = ({ socket }: Connection, host: string): void => {
    this.hasProxy = true;
    if (this.bars(host)) socket.destroy(refusalOf(host));
  };

  /** Notes a host that is not allowed, and says whether to keep the call from it. */
  private bars(host: string): boolean {
    if (!host || isAllowed(host, this.orders.allowRemote)) return false;
    this.log.add({ type: 'remote', host: plainHost(host) });
    // The first run is the one that the user would have made anyway.
    return Boolean(this.orders.traces);
  }
}

const refusalOf = (host: string) => new Error(`mishap explore does not allow ${host}`);
