import type { Socket } from 'node:net';
import { GARBAGE } from '@mishap/adapter';
import type { CrashKind, Labels, Scenario } from '@mishap/core';
import { applied, type End, Link, type LinkSite, urlHost } from '@mishap/node/internal';
import { protocolNamed } from '@mishap/node/protocols';
import { clientLabels } from '../client-labels.ts';
import type { Counts } from '../service.ts';
import { finish, reset, warnOfStandIn } from '../wire-faults.ts';
import { dialTarget, type Target } from './target.ts';

/** How long a call may still be held once its client has hung up, unless it is waiting out a delay. */
const ORPHANED = 60_000;

/** What all the connections of one proxy share. */
export interface TcpProxy {
  chaos: Scenario;
  labels: Labels | undefined;
  target: Target;
  counts: Counts;
  warn(message: string): void;
  onQuiet(site: ProxySite): void;
}

function endOf(socket: () => Socket | undefined): End {
  let isListening = true;
  return {
    write(parts) {
      const to = socket();
      if (!to?.writable) return true;
      if (parts.length === 1) return to.write(parts[0] as Buffer);
      to.cork();
      for (const part of parts) to.write(part);
      to.uncork();
      return !to.writableNeedDrain;
    },
    end: () => void socket()?.end(),
    listen(on) {
      if (on !== isListening) socket()?.[on ? 'resume' : 'pause']();
      isListening = on;
    },
  };
}

/** The link between one client and its connection to the upstream. */
export class ProxySite implements LinkSite {
  readonly peer: Target;
  readonly scenarios: LinkSite['scenarios'];
  readonly client: End = endOf(() => this.front);
  readonly server: End = endOf(() => this.back);
  readonly link: Link;
  private readonly proxy: TcpProxy;
  private readonly front: Socket;
  private readonly address: string | undefined;
  private readonly leaving = new AbortController();
  private back: Socket | undefined;

  constructor(proxy: TcpProxy, front: Socket) {
    const { chaos, labels, target } = proxy;
    const { remoteAddress, remotePort } = front;
    this.proxy = proxy;
    this.peer = target;
    this.front = front;
    this.address = remoteAddress && `${urlHost(remoteAddress)}:${remotePort}`;
    this.scenarios = [
      applied(chaos, () => ({
        connection: `${this.link.id}`,
        ...clientLabels(remoteAddress, labels),
      })),
    ];
    const warn = (message: string) => this.link.warnOfCodec(message);
    this.link = new Link(this, { codec: target.protocol.wire?.codec({ isMidway: false, warn }) });
    front.once('close', () => this.onClose(front));
  }

  clientAddress(): string | undefined {
    return this.address;
  }

  dial(): void {
    const { link, peer } = this;
    dialTarget(peer, this.leaving.signal).then(
      (back) => this.join(back),
      (error) => {
        if (link.isClosed) return;
        this.warn(`the upstream ${link.name} did not answer (${error.code ?? error.message})`);
        link.close(error);
        reset(this.front);
      },
    );
  }

  fail(failure: CrashKind | Error): void {
    const { front, back } = this;
    this.leaving.abort();
    if (back) finish(back.resume());
    if (failure === 'closed' || failure === 'garbage')
      return void finish(front.resume(), failure === 'garbage' ? GARBAGE : '');
    if (typeof failure !== 'string')
      this.warn(`an effect failed, so its connection was reset: ${failure?.message}`);
    else warnOfStandIn(failure, this.proxy.warn);
    reset(front);
  }

  warn(message: string): void {
    this.proxy.warn(message);
  }

  onRequest(method: string): void {
    this.proxy.counts.requests++;
    this.warnOfBypass(method);
  }

  onReply(errorCode: string | undefined): void {
    if (!errorCode) this.proxy.counts.successes++;
    else this.warnOfBypass(errorCode);
  }

  onQuiet(): void {
    this.proxy.onQuiet(this);
  }

  private warnOfBypass(word: string): void {
    const warning = protocolNamed(this.link.protocol)?.proxy.bypass?.(word);
    if (warning) this.warn(warning);
  }

  /** The client is read only from here on, so that no write is judged before its connect has been made. */
  private join(back: Socket): void {
    const { link, front, peer } = this;
    if (link.isClosed) return void back.destroy();
    this.back = back;
    let startTls = peer.tls && !('encrypted' in front) ? peer.protocol.proxy.startTls : undefined;
    link.onConnected?.();
    back
      .on('data', (bytes: Buffer) => {
        link.fromServer(startTls?.forPlainClient(bytes) ?? bytes);
        startTls = undefined;
        this.onQuiet();
      })
      .on('end', () => link.fromServer(null))
      .on('drain', () => link.drained(link.up))
      .on('close', () => this.onClose(back));
    front
      .on('data', (bytes: Buffer) => link.fromClient([bytes]))
      .on('end', () => this.onClientEnd())
      .on('drain', () => link.drained(link.down))
      .resume();
    if (front.readableEnded) this.onClientEnd();
  }

  private onClientEnd(): void {
    const { link } = this;
    link.fromClient(null);
    if (link.isQuiet) return;
    const timer = setInterval(
      () => link.isQuiet || link.calls.isDelaying || link.fail('reset'),
      ORPHANED,
    ).unref();
    link.cleanups.push(() => clearInterval(timer));
  }

  /** A side that has ended in good order leaves the other to finish. Any other ending is passed on as a reset. */
  private onClose(socket: Socket): void {
    const { link, front, back } = this;
    const other = socket === front ? back : front;
    if (link.isClosed) return;
    if (socket.readableEnded && socket.writableFinished && other && !other.destroyed) return;
    link.close(socket.errored);
    this.leaving.abort();
    if (other && !other.destroyed) reset(other);
  }
}
