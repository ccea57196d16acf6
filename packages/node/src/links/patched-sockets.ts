import { Socket } from 'node:net';
import { hide } from '@mishap/adapter';
import { warnOnce } from '@mishap/core/internal';
import { interceptWrites, openSockets, peerOfOpen } from '../internals/client-sockets.ts';
import { forgetHolder, type Holder, hurryAtExit } from '../internals/last-chance.ts';
import { interceptConnects } from '../internals/paused-connect.ts';
import { type NodeSocket, transportOf } from '../internals/socket.ts';
import type { Link } from './link.ts';
import type { Applied, LinkSite } from './site.ts';
import { type Patches, SocketSite } from './socket-site.ts';

/** On the prototype, so that all copies of Mishap share it. Two hooks on one socket would miscount replies. */
const SHARED = Symbol.for('mishap.patchedSockets');

/** The sockets of the process, for as long as any `patchNet` is in force or one of its faults is ending. */
export class PatchedSockets implements Patches, Holder {
  /** The newest first. */
  scenarios: readonly Applied[] = [];
  warn: (message: string) => void = warnOnce();
  /** Nothing for a socket that is no client's, or is Mishap's own. */
  private readonly known = new WeakMap<NodeSocket, SocketSite | null>();
  private readonly sites = new Set<SocketSite>();
  private pruneAt = 64;
  private readonly undos: (() => void)[];

  private constructor() {
    this.undos = [
      interceptConnects((socket, peer, attempt) => this.add(socket, peer, false).connect(attempt)),
      interceptWrites((socket) => this.siteOf(socket)),
      () => forgetHolder(this),
    ];
    hurryAtExit(this);
  }

  static get shared(): PatchedSockets {
    if (!Reflect.get(Socket.prototype, SHARED))
      hide(Socket.prototype, SHARED, new PatchedSockets());
    return Reflect.get(Socket.prototype, SHARED);
  }

  get holdsWrites(): boolean {
    return [...this.sites].some(({ link }) => link.holdsWrites);
  }

  hurry(): void {
    for (const site of this.sites) site.hurry();
  }

  /** Gives the undo. */
  apply(applied: Applied): () => void {
    this.scenarios = [applied, ...this.scenarios];
    this.warn = warnOnce();
    return () => {
      if (!this.scenarios.includes(applied)) return;
      this.scenarios = this.scenarios.filter((one) => one !== applied);
      for (const { link } of this.sites) link.heal();
      this.onQuiet();
    };
  }

  /** With those that have been idle since before the patch. */
  links(): Link[] {
    for (const socket of openSockets()) if (!socket.connecting) this.siteOf(socket);
    this.prune();
    return [...this.sites].flatMap(({ socket, link }) => (socket.destroyed ? [] : link));
  }

  onQuiet(): void {
    if (this.scenarios.length > 0 || this.undos.length === 0) return;
    for (const site of this.sites) if (!site.isQuiet) return;
    for (const site of this.sites) site.remove();
    for (const undo of this.undos.splice(0)) undo();
    Reflect.deleteProperty(Socket.prototype, SHARED);
  }

  private siteOf(socket: NodeSocket): SocketSite | null {
    const site = this.known.get(socket);
    return site === undefined ? this.meet(socket) : site;
  }

  private meet(socket: NodeSocket): SocketSite | null {
    const peer = peerOfOpen(socket);
    if (!peer) {
      this.known.set(socket, null);
      return null;
    }
    // TLS that was started on an open connection, as Postgres's is, takes that over.
    const beneath = this.known.get(transportOf(socket) as NodeSocket);
    if (beneath) {
      beneath.remove();
      this.sites.delete(beneath);
    }
    return this.add(socket, beneath?.peer ?? peer, !beneath);
  }

  private add(socket: NodeSocket, peer: LinkSite['peer'], isMidway: boolean): SocketSite {
    // A socket can connect again once it has closed.
    const earlier = this.known.get(socket);
    if (earlier) {
      earlier.remove();
      this.sites.delete(earlier);
    }
    if (this.sites.size >= this.pruneAt) this.prune();
    const site = new SocketSite(this, socket, peer, isMidway);
    this.known.set(socket, site);
    this.sites.add(site);
    return site;
  }

  /** In place of a listener on each socket, which the app could count or remove. */
  private prune(): void {
    for (const site of this.sites)
      if (site.socket.destroyed && site.isQuiet) this.sites.delete(site);
    this.pruneAt = 64 + 2 * this.sites.size;
  }
}
