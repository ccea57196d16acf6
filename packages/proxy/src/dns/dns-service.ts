import type { Socket as UdpSocket } from 'node:dgram';
import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { type Peer, peerOf } from '@mishap/adapter';
import { faultKind, type Scenario } from '@mishap/core';
import { ignore, refuse, verdictOn, warnOnce } from '@mishap/core/internal';
import { withoutSecrets } from '@mishap/node/internal';
import { clientLabels } from '../client-labels.ts';
import type { Service, Setting } from '../service.ts';
import { finish, reset } from '../wire-faults.ts';
import { forward, udpSocket } from './forward.ts';
import {
  errorIn,
  fixedReply,
  type QueryPacket,
  readQuery,
  replyTo,
  splitMessages,
  withLength,
} from './packets.ts';
import { QueryOutgoing } from './query-outgoing.ts';

/** No resolver waits longer, so a query that is held for good is forgotten then. */
const FORGOTTEN = 60_000;
/** Past this many queries under way, the oldest is forgotten. */
const MAX_OPEN = 10_000;

/** Who has asked, and how to reply. */
interface Client {
  address: string | undefined;
  socket?: Socket;
  reply(bytes: Buffer): void;
}

function upstreamOf({ options: { upstream, dns, tls } }: Setting): Peer | string {
  if (tls) throw new TypeError('startServer(): the DNS server has no TLS; leave tls out');
  if (upstream && dns) throw new TypeError('startServer(): give an upstream or dns, not both');
  if (dns === true) return '127.0.0.1';
  if (dns !== undefined)
    return isIP(dns) ? dns : refuse('startServer', 'dns', "an IP address, like '127.0.0.1'", dns);
  const url = URL.canParse(`${upstream}`) ? new URL(`${upstream}`) : undefined;
  if (!url?.hostname)
    refuse(
      'startServer',
      'upstream',
      "like 'dns://10.0.0.2:53' (for a fixed answer, use dns in its place)",
      withoutSecrets(`${upstream}`),
    );
  return { host: peerOf(url).host, port: Number(url.port || 53) };
}

/** DNS over UDP and TCP, from an upstream or with one address for every name. */
export function dnsService(chaos: Scenario, setting: Setting): Service {
  const { options, counts } = setting;
  const { host = '127.0.0.1', labels } = options;
  const upstream = upstreamOf(setting);
  const warn = warnOnce();
  const open = new Set<AbortController>();
  const sockets = new Set<Socket>();
  let udp: UdpSocket | undefined;

  async function resolve(
    bytes: Buffer,
    query: QueryPacket,
    overTcp: boolean,
    signal: AbortSignal,
  ): Promise<Buffer> {
    if (typeof upstream === 'string') return fixedReply(query, upstream);
    return forward(upstream, bytes, overTcp, signal).catch((error) => {
      if (!signal.aborted)
        warn(
          `the upstream ${upstream.host} did not answer (${error.code ?? error.message}), which gives SERVFAIL`,
        );
      return replyTo(query, 'SERVFAIL');
    });
  }

  async function replyFor(outgoing: QueryOutgoing): Promise<Buffer> {
    const verdict = verdictOn(chaos, outgoing);
    if (verdict?.reply) {
      const reply = await verdict.reply;
      return reply.body ? Buffer.from(await reply.arrayBuffer()) : outgoing.real();
    }
    const real = await outgoing.real();
    verdict?.answered(0);
    return real;
  }

  function fail(error: Error, query: QueryPacket, { socket, reply }: Client): void {
    const kind = faultKind(error);
    if (kind === 'dns') return void reply(replyTo(query, 'NXDOMAIN'));
    if (!kind) warn(`an effect failed, so its query got no answer: ${error?.message}`);
    else if (!socket)
      warn(`UDP has no connection for crash('${kind}') to break, so the query gets no answer`);
    if (socket) (kind === 'closed' ? finish : reset)(socket);
  }

  async function serve(bytes: Buffer, client: Client): Promise<void> {
    const overTcp = Boolean(client.socket);
    const query = readQuery(bytes);
    if (!query) return warn('bytes that are no DNS query with one question got no answer');
    const asked = {
      bytes,
      query,
      overTcp,
      resolve: (signal: AbortSignal) => resolve(bytes, query, overTcp, signal),
    };
    const outgoing = new QueryOutgoing(asked, () => clientLabels(client.address, labels));
    const { controller } = outgoing;
    const timer = setTimeout(() => controller.abort(), FORGOTTEN).unref();
    counts.requests++;
    if (open.add(controller).size > MAX_OPEN) forget(open.values().next().value as AbortController);
    try {
      const reply = await replyFor(outgoing);
      if (outgoing.aborted) return;
      if (!errorIn(reply)) counts.successes++;
      client.reply(reply);
    } catch (error) {
      if (!outgoing.aborted) fail(error as Error, query, client);
    } finally {
      clearTimeout(timer);
      open.delete(controller);
    }
  }

  function forget(controller: AbortController): void {
    open.delete(controller);
    controller.abort();
  }

  function down(): void {
    udp?.close();
    udp = undefined;
    open.forEach(forget);
  }

  return {
    scheme: 'dns',
    accept(socket) {
      const client = {
        address: socket.remoteAddress,
        socket,
        reply: (bytes: Buffer) => void socket.write(withLength(bytes)),
      };
      const served = new Set<Promise<unknown>>();
      function onMessage(bytes: Buffer): void {
        const serving = serve(bytes, client)
          .catch(ignore)
          .finally(() => served.delete(serving));
        served.add(serving);
      }
      sockets.add(socket);
      socket
        .on('data', splitMessages(onMessage))
        .on('end', () => Promise.all(served).then(() => socket.end()))
        .on('close', () => sockets.delete(socket))
        .setTimeout(FORGOTTEN, () => socket.destroy());
    },
    async up(port) {
      const socket = udpSocket(host).on('message', (bytes, { address, port: from }) => {
        serve(bytes, { address, reply: (reply) => udp?.send(reply, from, address, ignore) }).catch(
          ignore,
        );
      });
      await once(socket.bind(port, host), 'listening').catch((cause) => {
        socket.close();
        const message = `Cannot listen on ${host}:${port} for UDP (${cause.code}). Choose another port or host`;
        throw Object.assign(new Error(message, { cause }), { code: cause.code });
      });
      udp = socket.on('error', ignore);
    },
    down,
    drain() {
      down();
      for (const socket of sockets) finish(socket);
    },
    close: down,
  };
}
