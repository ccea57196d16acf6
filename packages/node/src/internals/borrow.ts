import http from 'node:http';
import { hide } from '@mishap/adapter';
import { fromRaw, mergeRaw, rawHead, splitHead } from '../wire/headers.ts';
import type { NodeRequest } from './client-request.ts';
import type { NodeSocket } from './socket.ts';
import type { AgentDial, Dialled } from './stand-in.ts';

/** Asks an agent for a connection. `own` takes one that belongs to no pool. */
export type Ask = (twin: NodeRequest, own: (socket: NodeSocket) => void) => unknown;

/**
 * Gets a connection from an agent, which gives them only to requests. It is shown a twin of `request`
 * that skips the constructor, where tracers would hear of it, and that never sends anything.
 */
export function borrow(request: NodeRequest, ask: Ask): AgentDial {
  return (attach, fail) => {
    const twin = twinOf(request);
    function give(dialled: Dialled): void {
      attach({ ...dialled, amend: (first) => amend(first, request, twin) });
      twin.emit('socket', dialled.socket);
    }
    hide(twin, 'onSocket', (socket: NodeSocket, error?: Error) => {
      if (error) return fail(error);
      const giveBack = () => Object.assign(socket, { _httpMessage: request }).emit('free');
      give({ socket, giveBack });
    });
    hide(twin, 'destroy', (error?: Error) => error && fail(error));
    twin.on('error', fail);
    // What proxy agents tell the caller about the proxy.
    for (const event of ['proxy', 'proxyConnect'])
      twin.on(event, (...args) => request.emit(event, ...args));
    Promise.resolve(ask(twin, (socket) => give({ socket }))).catch(fail);
  };
}

function twinOf(request: NodeRequest): NodeRequest {
  const twin = Object.setPrototypeOf(new http.OutgoingMessage(), http.ClientRequest.prototype);
  const { agent, method, path, host, protocol, timeout, shouldKeepAlive } = request;
  // Defined, to get past the setter that `patchHttp` has there.
  Object.defineProperty(twin, 'agent', { value: agent, writable: true, enumerable: true });
  Object.assign(twin, { method, path, host, protocol, timeout, shouldKeepAlive });
  for (const name of request.getRawHeaderNames()) twin.setHeader(name, request.getHeader(name));
  return twin;
}

/** Makes in the written head whatever changes the agent has made to the twin. */
function amend(first: Buffer, request: NodeRequest, twin: NodeRequest): Buffer {
  const changed = twin
    .getRawHeaderNames()
    .filter((name) => twin.getHeader(name) !== request.getHeader(name));
  const closes = request.shouldKeepAlive && !twin.shouldKeepAlive;
  if (changed.length === 0 && twin.path === request.path && !closes) return first;

  const { raw, rest } = splitHead(first);
  const headers = fromRaw(raw);
  for (const name of changed) headers.set(name, `${twin.getHeader(name)}`);
  const amended = mergeRaw(raw, headers);
  if (closes) {
    request.shouldKeepAlive = false;
    // Node would have chosen the other value, had it not fixed the head in the constructor.
    const at = amended.indexOf('Connection');
    const chosenLate = request.getRawHeaderNames().length > 0 && !request.hasHeader('expect');
    if (at >= 0 && chosenLate && !request.hasHeader('connection')) amended[at + 1] = 'close';
  }
  const head = rawHead(`${request.method} ${twin.path} HTTP/1.1`, amended);
  return Buffer.concat([Buffer.from(head, 'latin1'), rest]);
}
