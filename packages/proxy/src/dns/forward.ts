import { createSocket } from 'node:dgram';
import { lookup } from 'node:dns';
import { connect, isIP } from 'node:net';
import type { Peer } from '@mishap/adapter';
import { openOwn } from '@mishap/node/internal';
import { splitMessages, withLength } from './packets.ts';

const PATIENCE = 5000;

export function udpSocket(host: string): ReturnType<typeof createSocket> {
  return createSocket({
    type: isIP(host) === 6 ? 'udp6' : 'udp4',
    lookup: (...args) => openOwn(() => lookup(...args)),
  });
}

/** Asks the upstream in the way that the client asked, on a socket of its own. */
export function forward(
  { host, port }: Peer,
  query: Buffer,
  overTcp: boolean,
  signal: AbortSignal,
): Promise<Buffer> {
  let end: () => void;
  let timer: NodeJS.Timeout;
  let giveUp: () => void;
  return new Promise<Buffer>((resolve, reject) => {
    giveUp = () => reject(new Error('no reply'));
    timer = setTimeout(giveUp, PATIENCE);
    signal.addEventListener('abort', giveUp);
    if (overTcp) {
      const socket = openOwn(() => connect(port, host));
      end = () => socket.destroy();
      socket
        .on('data', splitMessages(resolve))
        .on('error', reject)
        .on('close', giveUp)
        .write(withLength(query));
    } else {
      const socket = udpSocket(host);
      end = () => socket.close();
      socket
        .on('message', resolve)
        .on('error', reject)
        .on('connect', () => socket.send(query));
      socket.connect(port, host);
    }
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
    end();
  });
}
