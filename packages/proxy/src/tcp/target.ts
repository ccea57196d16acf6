import { once } from 'node:events';
import net, { isIP, type Socket } from 'node:net';
import tls, { type ConnectionOptions } from 'node:tls';
import { type Peer, peerOf } from '@mishap/adapter';
import { ignore, refuse } from '@mishap/core/internal';
import { openOwn, withoutSecrets } from '@mishap/node/internal';
import { type Descriptor, protocolOfUrl } from '@mishap/node/protocols';

export interface Target extends Peer {
  protocol: Descriptor;
  tls: ConnectionOptions | undefined;
}

/** A user, a password and a database in the URL are not used, since each client sends its own. */
export function targetOf(given: string, trust: ConnectionOptions | undefined): Target {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  const protocol = protocolOfUrl(given);
  const port = Number(url?.port || protocol?.proxy.port);
  if (!url?.hostname || !protocol || !port)
    refuse(
      'startServer',
      'upstream',
      `like '${protocol?.name}://host:port'`,
      withoutSecrets(given),
    );
  const { host } = peerOf(url);
  const mode = url.searchParams.get('sslmode') ?? '';
  for (const [name, value] of url.searchParams) {
    if (
      !/^ssl/i.test(name) ||
      (name === 'sslmode' && /^(disable|require|verify-(ca|full))$/.test(value))
    )
      continue;
    // Or a slip would send passwords in the clear.
    refuse(
      'startServer',
      "the upstream's TLS",
      'sslmode=disable, require or verify-full',
      name === 'sslmode' ? value : name,
    );
  }
  const isSecure =
    url.protocol === `${protocol.proxy.secureScheme}:` ||
    /^(require|verify)/.test(mode) ||
    Boolean(trust);
  // As for psql, `require` asks for encryption and no more, unless there is a certificate to trust.
  const checks = mode === 'require' && !trust ? { rejectUnauthorized: false } : trust;
  return {
    protocol,
    host,
    port,
    tls: isSecure ? { servername: isIP(host) ? '' : host, ...checks } : undefined,
  };
}

/** Gives a connection that is ready for the client's bytes. */
export async function dialTarget(target: Target, signal: AbortSignal): Promise<Socket> {
  const { host, port } = target;
  const plain = openOwn(() => net.connect({ host, port, allowHalfOpen: true, noDelay: true })).on(
    'error',
    ignore,
  );
  let socket = plain;
  try {
    await once(plain, 'connect', { signal });
    if (!target.tls) return plain;
    await target.protocol.proxy.startTls?.ask(plain, signal);
    socket = tls.connect({ ...target.tls, host, socket: plain }).on('error', ignore);
    await once(socket, 'secureConnect', { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}
