import { type AddressInfo, isIPv6 } from 'node:net';
import { constants } from 'node:os';
import { ignore } from '@mishap/core/internal';
import { nextTurn } from '../wire/next-turn.ts';
import type { Handle } from './socket.ts';

const none = () => undefined;
const succeed = () => 0;

/** What `TLSSocket` asks its handle, with the answers of a usual session that has no certificate. */
export const TLS_FACTS: Record<string, () => unknown> = {
  getProtocol: () => 'TLSv1.3',
  getCipher: () => ({
    name: 'TLS_AES_256_GCM_SHA384',
    standardName: 'TLS_AES_256_GCM_SHA384',
    version: 'TLSv1.3',
  }),
  getEphemeralKeyInfo: () => ({}),
  getSharedSigalgs: () => [],
  isSessionReused: () => false,
  getPeerCertificate: none,
  getPeerX509Certificate: none,
  getCertificate: none,
  getX509Certificate: none,
  getFinished: none,
  getPeerFinished: none,
  getSession: none,
  getTLSTicket: none,
};

export const addressOf = (address: string, port: number): AddressInfo => ({
  address,
  family: isIPv6(address) ? 'IPv6' : 'IPv4',
  port,
});

/** Makes a handle's `getpeername` or `getsockname`. */
export const reporting =
  (address: () => object | undefined) =>
  (into: object): number => {
    Object.assign(into, address());
    return 0;
  };

/**
 * A handle with no connection behind it. Without one, a socket would say that it is pending, have no
 * addresses, put `ref` and `unref` off until a `connect`, and close without saying whether it failed.
 */
export function idleHandle(onClose: () => void = ignore): Handle {
  return {
    ...TLS_FACTS,
    bytesRead: 0,
    bytesWritten: 0,
    getAsyncId: none,
    // TLS calls these at the connect.
    requestOCSP: none,
    start: none,
    readStart: succeed,
    readStop: succeed,
    // A write that waited for the connect comes even if a listener before it has failed that.
    writeBuffer: () => -constants.errno.EPIPE,
    // One means that it is done already.
    shutdown: () => 1,
    close(closed) {
      onClose();
      if (closed) nextTurn().then(closed);
    },
  };
}
