import type { Socket } from 'node:net';
import { hide } from '@mishap/adapter';

/** Says whether it has dealt with the error, so that the socket lives on. */
type Take = (error: Error, isByNode: () => boolean) => boolean;

const NETWORK_CODE = /^node:(net|_tls_wrap|internal\/tls\/)/;

const TAKERS = new WeakMap<Socket, Take | undefined>();

/**
 * Node reports a network failure by destroying the socket, which this lets `take` prevent. The socket
 * keeps one `destroy` for good, because axios adds it as a listener and later removes it by identity.
 */
export function interceptDestroy(socket: Socket, take: Take | undefined): void {
  if (!TAKERS.has(socket)) {
    const destroy = socket.destroy as (...args: unknown[]) => Socket;
    const isByNode = () => NETWORK_CODE.test(callerOf(intercept));
    const intercept = (error?: Error, ...rest: unknown[]) =>
      error && TAKERS.get(socket)?.(error, isByNode)
        ? socket
        : destroy.call(socket, error, ...rest);
    hide(socket, 'destroy', intercept);
  }
  TAKERS.set(socket, take);
}

/** The file from which `running` was called, whatever the app has made of its stack traces. */
function callerOf(running: (...args: never[]) => unknown): string {
  const { stackTraceLimit, prepareStackTrace } = Error;
  const trace = { stack: '' };
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_, [site]) => site?.getFileName() ?? '';
  Error.captureStackTrace(trace, running);
  const file = trace.stack;
  Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  return file;
}
