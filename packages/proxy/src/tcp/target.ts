import { once } from 'node:events';
import net, { isIP, type Socket } from 'node:net';
import tls, { type ConnectionOptions } from 'node:tls';
import { type Peer, peerOf } from '@mishap/adapter';
import { ignore, refuse } from '@mishap/core/internal';
import { openOwn, withoutSecrets } from '@mishap/node/internal';
import { askForTls } from './postgres-tls.ts';

export interface Target extends Peer {
  protocol: 'tcp' | 'redis' | 'postgres';
  tls: ConnectionOptions | undefined;
}

const SCHEMES: Record<string, [Target['protocol'], number?]> = {
  'tcp:': ['tcp'],
  'tls:': ['tcp'],
  'redis:': ['redis', 6379],
  'rediss:': ['redis', 6379],
  'postgres:': ['postgres', 5432],
  'postgresql:': ['postgres', 5432],
};

/** A user, a password and a database in the URL are not used, since each client sends its own. */
export function targetOf(given: string, trust: ConnectionOptions | undefined): Target {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  const [protocol, usualPort] = SCHEMES[`${url?.protocol}`] ?? [];
  const port = Number(url?.port || usualPort);
  if (!url?.hostname || !protocol || !port)
    refuse(
      'startServer',
      'upstream',
      "like 'tcp://host:port', 'redis://host' or 'postgres://host'",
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
    /^(tls|rediss):/.test(url.protocol) || /^(require|verify)/.test(mode) || Boolean(trust);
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
    if (target.protocol === 'postgres') await askForTls(plain, signal);
    socket = tls.connect({ ...target.tls, host, socket: plain }).on('error', ignore);
    await once(socket, 'secureConnect', { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}
