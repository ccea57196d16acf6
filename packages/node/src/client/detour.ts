import { errorMonitor } from 'node:events';
import { type ClientRequest, createServer, METHODS } from 'node:http';
import { isIP } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { GARBAGE, socketError } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { ignore, markFault, untranslatedKind } from '@mishap/core/internal';
import { acceptAll } from '../wire/accept.ts';
import { nextTurn } from '../wire/next-turn.ts';
import { isCutShort } from '../wire/write-reply.ts';
import type { Attempt } from './attempt.ts';
import { imitate, MemorySocket } from './memory-socket.ts';

/** The in-memory sockets that stand in for each agent's own. */
const held = new WeakMap<object, Set<MemorySocket>>();

/** Ends the requests that effects are holding, as destroying an agent ends those on its sockets. */
export function destroyDetours(agent: object): void {
  for (const socket of held.get(agent) ?? []) socket.destroy();
}

/**
 * Gives a request an in-memory socket whose far end plays out `reply`. The client runs its own
 * timeouts on that socket and builds its own errors from what happens to it.
 */
export function detour(attempt: Attempt, reply: Promise<Response>): void {
  const { request, peer } = attempt;
  const [client, far] = MemorySocket.pair();
  const secure = request.protocol === 'https:';
  /** Known before the handshake if the effects fail at once. */
  let early: CrashKind | undefined;

  const server = createServer({
    maxHeaderSize: 2 ** 20,
    requireHostHeader: false,
    keepAliveTimeout: 0,
  });
  acceptAll(server, attempt.arrival.resolve);
  server.on('clientError', (error) => client.destroy(error));
  server.emit('connection', far);

  Object.assign(client, { connecting: true });
  imitate(client, {
    remoteAddress: isIP(peer.host) ? peer.host : undefined,
    remotePort: peer.port,
    encrypted: secure as true,
    authorized: true,
  });
  client.setTimeout(request.timeout ?? request.agent?.options?.timeout ?? 0);
  const sockets = held.get(attempt.agent) ?? new Set();
  held.set(attempt.agent, sockets.add(client));
  // Node's parser knows only so many methods. The real request gets the true one.
  if (!METHODS.includes(attempt.method)) client.editStart = asPost;
  attempt.onForward = pauseWhileQueued;
  // There is no pool to go back to.
  client.on('free', () => client.destroy());
  client.on('close', () => {
    sockets.delete(client);
    attempt.controller.abort();
    far.destroy();
  });
  request.onSocket(client);
  const connected = nextTurn().then(connect);

  function connect(): void {
    if (client.destroyed || early === 'dns') return;
    if (!isIP(peer.host) && !attempt.options.socketPath)
      client.emit('lookup', null, '127.0.0.1', 4, peer.host);
    if (early === 'refused' || early === 'connect-timeout') return;
    Object.assign(client, { connecting: false });
    client.emit('connect');
    client.emit('ready');
    if (secure && early !== 'tls') client.emit('secureConnect');
  }

  async function pauseWhileQueued(real: ClientRequest): Promise<void> {
    await nextTurn();
    if (real.socket || real.destroyed) return;
    client.queued = true;
    await new Promise((resolve) => real.once('socket', resolve).once('close', resolve));
    client.queued = false;
    client.touch();
  }

  async function answer(response: Response): Promise<void> {
    const relay = await attempt.arrival.relay;
    const real = relay.upstream?.message.socket as TLSSocket | null | undefined;
    if (real) imitate(client, real);
    // Node would add a header that the real server did not send.
    if (real && !response.headers.has('connection')) relay.outgoing.removeHeader('connection');
    await relay.write(response);
  }

  async function fail(error: unknown): Promise<void> {
    const kind = untranslatedKind(error);
    early = kind;
    await connected;
    // Let the client send its request, or take in what it has been sent.
    await nextTurn();
    if (kind) {
      const mark = (own: Error) => markFault(own, kind);
      request.on(errorMonitor, mark);
      request.res?.on(errorMonitor, mark);
    }
    if (kind === 'closed' || (kind === 'garbage' && request.res) || isCutShort(error)) far.end();
    else if (kind === 'garbage') far.end(GARBAGE);
    else client.destroy(kind ? socketError(kind, peer) : asError(error));
  }

  far.on('error', ignore);
  reply.then(answer).catch(fail);
}

const asPost = (head: Buffer) =>
  Buffer.concat([Buffer.from('POST'), head.subarray(head.indexOf(' '))]);

/** Clients expect a socket's error to be an object. */
function asError(thrown: unknown): Error {
  return Object(thrown) === thrown
    ? (thrown as Error)
    : new Error(String(thrown), { cause: thrown });
}
