import { once } from 'node:events';
import type { Socket } from 'node:net';
import { createSecureContext, TLSSocket } from 'node:tls';
import type { Scenario } from '@mishap/core';
import { ignore, warnOnce } from '@mishap/core/internal';
import { listLinks } from '@mishap/node/internal';
import { readingIdentity } from '../front.ts';
import type { Service, Setting } from '../service.ts';
import { ProxySite, type TcpProxy } from './proxy-site.ts';
import { targetOf } from './target.ts';

/** How long a client gets to settle its encryption. */
const PATIENCE = 60_000;

/** A proxy for TCP or a protocol on it, with one connection to the upstream for each client's. */
export function tcpService(chaos: Scenario, { options, identity, counts }: Setting): Service {
  const target = targetOf(`${options.upstream}`, options.upstreamTls);
  const {
    name,
    proxy: { startTls, secureScheme = name },
  } = target.protocol;
  const secureContext = identity && readingIdentity(() => createSecureContext(identity));
  const sites = new Set<ProxySite>();
  let unlist = ignore;
  let isDraining = false;

  function onQuiet(site: ProxySite): void {
    const { link } = site;
    if (link.isClosed) sites.delete(site);
    // On raw TCP, nothing tells that a reply is over.
    else if (
      isDraining &&
      link.codec &&
      link.isQuiet &&
      !link.replies.isOwed &&
      !link.replies.isMidReply
    )
      link.fail('closed');
  }
  const proxy: TcpProxy = {
    chaos,
    labels: options.labels,
    target,
    counts,
    warn: warnOnce(),
    onQuiet,
  };

  function serve(socket: Socket): void {
    if (socket.destroyed) return;
    const site = new ProxySite(proxy, socket);
    sites.add(site);
    site.link.connect();
  }

  async function negotiate(plain: Socket): Promise<Socket> {
    const closed = new AbortController();
    const { signal } = closed;
    const timer = setTimeout(() => plain.destroy(), PATIENCE);
    plain.once('close', () => closed.abort());
    try {
      if (startTls && !(await startTls.offer(plain, Boolean(secureContext), signal))) return plain;
      const socket = new TLSSocket(plain, { isServer: true, secureContext }).on('error', ignore);
      await once(socket, 'secure', { signal });
      return socket;
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    scheme: identity ? secureScheme : name,
    accept(socket) {
      if (identity || startTls) negotiate(socket).then(serve, () => socket.destroy());
      else serve(socket);
    },
    up() {
      unlist();
      unlist = listLinks(chaos, () => [...sites].map(({ link }) => link));
    },
    drain() {
      isDraining = true;
      for (const site of sites) onQuiet(site);
    },
    close() {
      unlist();
      for (const { link } of sites) link.fail('closed');
    },
  };
}
