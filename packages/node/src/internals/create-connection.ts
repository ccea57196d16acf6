import { Duplex } from 'node:stream';
import { ignore } from '@mishap/core/internal';
import { HeldConnect, holdConnects } from './held-connect.ts';
import { type NodeSocket, privateField } from './socket.ts';
import { standIn } from './stand-in.ts';

export type Created = (error: Error | null | undefined, socket?: NodeSocket) => void;

/** An agent's `createConnection`, with its options bound. It returns the socket, or calls back. */
export type Create = (created: Created) => NodeSocket | null | undefined;

/** Node's own proxy support returns the connection to the proxy, and calls back with the tunnel. */
const isFinal = (socket: NodeSocket | null | undefined): socket is NodeSocket =>
  Boolean(socket && !privateField(socket, 'kWaitForProxyTunnel'));

/** Calls `created` once, in whichever way `create` answers. */
export function createOnce(create: Create, created: Created): void {
  let pending: Created | undefined = created;
  const answer: Created = (error, socket) => {
    const first = pending;
    pending = undefined;
    first?.(error, socket);
  };
  const returned = create(answer);
  if (isFinal(returned)) answer(null, returned);
}

/**
 * Has an agent make a connection that does not touch the network yet. Usually that is the agent's own
 * socket with its connect put off. An agent that must first talk to a proxy, or that gives a mock,
 * waits for the verdict, and gets a stand-in if the effects take over.
 */
export function createHeld(
  create: Create,
  created: Created,
  { secure, timeout }: { secure: boolean; timeout: number | undefined },
  whenJudged: (then: (taken: boolean) => void) => void,
): void {
  let answer: Parameters<Created> | undefined;
  let onAnswer: Created = ignore;
  const held = holdConnects(() =>
    createOnce(create, (...given) => {
      answer = given;
      onAnswer(...given);
    }),
  );
  function release(then: Created): void {
    onAnswer = then;
    if (answer) then(...answer);
    for (const each of held) each.dial();
  }

  const [, socket] = answer ?? [];
  const own = socket && HeldConnect.of(socket);
  if (own || (held.length === 0 && socket?.write === Duplex.prototype.write)) {
    for (const other of held) if (other !== own) other.dial();
    own?.noteAgentListeners();
    created(null, socket);
    return;
  }

  function abandon(): void {
    onAnswer = (_, late) => late?.on('error', ignore).destroy();
    if (answer) onAnswer(...answer);
    for (const each of held) each.socket.on('error', ignore).destroy();
  }
  whenJudged((taken) => {
    if (!taken) return release(created);
    const { socket } = standIn(
      secure,
      (attach, fail) =>
        release((error, real) => (error ? fail(error) : attach({ socket: real as NodeSocket }))),
      abandon,
    );
    created(null, timeout ? socket.setTimeout(timeout) : socket);
  });
}
