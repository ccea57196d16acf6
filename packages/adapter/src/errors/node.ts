import type { CrashKind } from '@mishap/core';

const runtime = globalThis as { process?: { platform?: string; versions?: { node?: string } } };

/** Where a request was going. */
export interface Peer {
  host: string;
  port: number;
}

/** What a server sends for the `garbage` kind. */
export const GARBAGE = 'gibberish\r\n\r\n';

export function peerOf(url: URL): Peer {
  const port = Number(url.port) || (url.protocol === 'https:' ? 443 : 80);
  return { host: url.hostname.replace(/[[\]]/g, ''), port };
}

const error = (message: string, fields: object) => Object.assign(new Error(message), fields);

/** libuv's number for an error differs by platform. */
function errno(linux: number, bsd: number, windows: number): number {
  const platform = runtime.process?.platform ?? 'linux';
  return platform === 'linux' ? linux : platform === 'win32' ? windows : bsd;
}

function connectError(code: string, number: number, { host, port }: Peer): Error {
  const address = host === 'localhost' ? '127.0.0.1' : host;
  return error(`connect ${code} ${address}:${port}`, {
    errno: number,
    code,
    syscall: 'connect',
    address,
    port,
  });
}

/** The error that a Node socket gives. `closed` and `garbage` are no errors to a socket. */
export function socketError(kind: Exclude<CrashKind, 'closed' | 'garbage'>, peer: Peer): Error {
  switch (kind) {
    case 'refused':
      return connectError('ECONNREFUSED', errno(-111, -61, -4078), peer);
    case 'connect-timeout':
      return connectError('ETIMEDOUT', errno(-110, -60, -4039), peer);
    case 'reset':
      return error('read ECONNRESET', {
        errno: errno(-104, -54, -4077),
        code: 'ECONNRESET',
        syscall: 'read',
      });
    case 'dns':
      return error(`getaddrinfo ENOTFOUND ${peer.host}`, {
        errno: -3008,
        code: 'ENOTFOUND',
        syscall: 'getaddrinfo',
        hostname: peer.host,
      });
    case 'tls': {
      const hint =
        '; if the root CA is installed locally, try running Node.js with --use-system-ca';
      const hinted = Number.parseInt(runtime.process?.versions?.node ?? '', 10) >= 24;
      return error(`self-signed certificate${hinted ? hint : ''}`, {
        code: 'DEPTH_ZERO_SELF_SIGNED_CERT',
      });
    }
  }
}
