import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Duration, Scenario } from '@mishap/core';
import {
  checkFunction,
  checkInteger,
  checkOptions,
  ignore,
  toMilliseconds,
} from '@mishap/core/internal';
import type { Accepted } from './server-outgoing.ts';
import { finish, reset } from './wire-faults.ts';

/** Faults of the connection itself, which come before any rule. A number means the first so many. */
export interface ConnectionOptions {
  /** Resets a connection as soon as it is accepted. */
  dropOnAccept?: boolean | number;
  /** Answers a request with `HTTP/1.1 200 OK` and nothing more, then closes. */
  statusLineOnly?: boolean | number;
  /** Closes a keep-alive connection that has been idle for so long, unannounced. Default: every one. */
  closeIdle?: { after: Duration; times?: number };
  /** Stays up for `after`, then refuses connections `for` so long. Default: once. */
  outage?: { after?: Duration; for: Duration; times?: number };
  /** Hears of each of these as it strikes, since the journal holds only requests that rules match. */
  onFault?: ((fault: string) => void) | undefined;
}

export interface ConnectionFaults {
  /** Each says whether it has dealt with the connection or the request. */
  onAccept(socket: Socket): boolean;
  onRequest(accepted: Accepted): boolean;
  /** Runs the outages until `signal` aborts. */
  runOutages(
    server: { down(): Promise<void>; up(): Promise<void> },
    signal: AbortSignal,
  ): Promise<void>;
}

export function connectionFaults(chaos: Scenario, options: ConnectionOptions): ConnectionFaults {
  const FN = 'startServer';
  checkOptions(FN, options, 'dropOnAccept', 'statusLineOnly', 'closeIdle', 'outage', 'onFault');
  const { onFault = ignore } = options;
  checkFunction(FN, 'onFault', onFault);
  const { closeIdle, outage } = options;
  if (closeIdle !== undefined) checkOptions(FN, closeIdle, 'after', 'times');
  if (outage !== undefined) checkOptions(FN, outage, 'after', 'for', 'times');

  /** Says yes so many times, and only while the scenario is enabled. */
  function budget(what: string, times: boolean | number | undefined): () => boolean {
    let left = times === true || times === Infinity ? Infinity : times === false ? 0 : (times ?? 0);
    if (left !== Infinity) checkInteger(FN, what, left, 0);
    return () => {
      if (left <= 0 || !chaos.enabled) return false;
      left--;
      onFault(what.replace('.times', ''));
      return true;
    };
  }

  const drop = budget('dropOnAccept', options.dropOnAccept);
  const statusLine = budget('statusLineOnly', options.statusLineOnly);
  const close = budget('closeIdle.times', closeIdle && (closeIdle.times ?? true));
  const idleAfter = closeIdle && toMilliseconds(FN, 'closeIdle.after', closeIdle.after);
  const goDown = budget('outage.times', outage && (outage.times ?? 1));
  const upFor = toMilliseconds(FN, 'outage.after', outage?.after ?? 0);
  const downFor = outage && toMilliseconds(FN, 'outage.for', outage.for);
  /** On each connection, the request that ended last, and how many are under way. */
  const latest = new WeakMap<Socket, IncomingMessage>();
  const open = new WeakMap<Socket, number>();

  return {
    onAccept(socket) {
      const dropped = drop();
      if (dropped) reset(socket);
      return dropped;
    },
    onRequest({ req, res, stream }) {
      const { socket } = req;
      if (statusLine()) {
        req.resume();
        if (!stream) finish(socket, 'HTTP/1.1 200 OK\r\n');
        else {
          stream.respond({ ':status': 200 });
          setImmediate(finish, socket);
        }
        return true;
      }
      if (idleAfter === undefined) return false;
      open.set(socket, (open.get(socket) ?? 0) + 1);
      const expire = () =>
        latest.get(socket) === req &&
        open.get(socket) === 0 &&
        !socket.destroyed &&
        close() &&
        finish(socket);
      res.once(stream ? 'close' : 'finish', () => {
        latest.set(socket, req);
        open.set(socket, (open.get(socket) ?? 1) - 1);
        setTimeout(expire, idleAfter).unref();
      });
      return false;
    },
    async runOutages(server, signal) {
      while (downFor !== undefined && (await pause(upFor, signal)) && goDown()) {
        await server.down();
        if (await pause(downFor, signal, () => !chaos.enabled)) await server.up();
      }
    },
  };
}

/** Resolves to `false` if `signal` aborts first. It ends early once `isOver` says so. */
function pause(
  ms: number,
  signal: AbortSignal,
  isOver?: () => boolean,
): Promise<boolean> | boolean {
  if (ms === 0 || signal.aborted) return !signal.aborted;
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      clearInterval(watch);
      signal.removeEventListener('abort', end);
      resolve(!signal.aborted);
    };
    const timer = setTimeout(end, Math.min(ms, 2 ** 31 - 1));
    const watch = isOver && setInterval(() => isOver() && end(), 100);
    signal.addEventListener('abort', end);
  });
}
