import type { IncomingMessage, Server } from 'node:http';

/** Settings that a server has long had, and that Node neither types nor documents. */
export function keepHalfClosedConnections(server: Server): void {
  Object.assign(server, { httpAllowHalfOpen: true });
}

/** Whether Node has handed over the request's socket, for an upgrade or a CONNECT. */
export function isUpgrade(req: IncomingMessage): boolean {
  return Boolean((req as { upgrade?: boolean }).upgrade);
}
