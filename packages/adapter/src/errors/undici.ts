import type { CrashKind } from '@mishap/core';
import { GARBAGE, type Peer, socketError } from './node.ts';

/** undici recognises its errors by registered symbols, so `instanceof` holds in every copy of it. */
export function undiciError(name: string, brand: string, message: string, fields?: object): Error {
  const Kind = { [name]: class extends Error {} }[name] as ErrorConstructor;
  const general = brand !== 'UND_ERR_HTTP_PARSER';
  for (const code of general ? [brand, 'UND_ERR'] : [brand]) {
    Object.defineProperty(Kind.prototype, Symbol.for(`undici.error.${code}`), { value: true });
  }
  // undici assigns the message of an error that it makes without one, which shows when it is logged.
  const assigned = /^(Headers|Body)Timeout/.test(name);
  const made = assigned ? Object.assign(new Kind(), { message }) : new Kind(message);
  return Object.assign(made, { name, code: brand }, fields);
}

/** The error that undici, and so Node's fetch, gives. `legacy` is undici 6 and before. */
export function undiciFailure(kind: CrashKind, peer: Peer, legacy: boolean): Error {
  const { host, port } = peer;
  switch (kind) {
    case 'closed':
      return undiciError('SocketError', 'UND_ERR_SOCKET', 'other side closed', {
        socket: { remoteAddress: host, remotePort: port, bytesWritten: 0, bytesRead: 0 },
      });
    case 'garbage':
      return undiciError(
        'HTTPParserError',
        'UND_ERR_HTTP_PARSER',
        `Response does not match the HTTP/1.1 protocol (Expected HTTP/${legacy ? '' : ', RTSP/ or ICE/'})`,
        { code: legacy ? 'HPE_INVALID_CONSTANT' : undefined, data: GARBAGE },
      );
    case 'connect-timeout':
      return undiciError(
        'ConnectTimeoutError',
        'UND_ERR_CONNECT_TIMEOUT',
        `Connect Timeout Error (attempted address: ${host}:${port}, timeout: 10000ms)`,
      );
    default:
      return socketError(kind, peer);
  }
}
