import type { RequestOptions } from 'node:http';
import { hide } from '@mishap/adapter';
import { type Ask, borrow } from './borrow.ts';
import { type AddRequest, type NodeRequest, onAgentsAnswer } from './client-request.ts';
import { type Created, createHeld, createOnce } from './create-connection.ts';
import { HeldConnect } from './held-connect.ts';
import type { NodeSocket } from './socket.ts';
import { type AgentDial, standIn } from './stand-in.ts';

/** One request on its way to a socket. */
export interface WaitingCall {
  readonly agent: object;
  /** The agent's own. */
  readonly addRequest: AddRequest;
  readonly request: NodeRequest;
  readonly options: RequestOptions;
  /** Judges the request, once, as soon as its headers are set. */
  whenJudged(then: (taken: boolean) => void): void;
  /** Gets the socket of a request that the effects have taken over. */
  onTaken(socket: NodeSocket): void;
}

type Method = (this: object, ...args: never[]) => unknown;

interface Pool {
  options?: object;
  createConnection(options: RequestOptions, created: Created): NodeSocket | undefined;
  /** agent-base 7 and later. It may give another agent in place of a socket. */
  connect(request: NodeRequest, options: object): unknown;
}

/** An agent's requests that wait for a socket. Not a `WeakMap`, whose short-lived keys slow the collector. */
type Waiting = Map<NodeRequest, WaitingCall>;

/** An agent is hooked only while one of its requests waits. */
interface Hook {
  readonly waiting: Waiting;
  undo?: () => void;
}

const HOOKS = new WeakMap<object, Hook>();

function hookOf(agent: object): Hook {
  const known = HOOKS.get(agent);
  if (known) return known;
  const hook: Hook = { waiting: new Map() };
  HOOKS.set(agent, hook);
  return hook;
}

/** The method by which an agent's pool asks for a new connection. Some agents have no pool. */
function dialMethodOf(agent: object): 'connect' | 'createSocket' | undefined {
  if (!('createSocket' in agent && 'createConnection' in agent)) return undefined;
  return 'isSecureEndpoint' in agent && 'connect' in agent ? 'connect' : 'createSocket';
}

const isSecure = (request: NodeRequest) => request.protocol === 'https:';

/**
 * Hands a request to its agent, and has it judged when its turn for a socket has come. So a request
 * that effects hold has a place in the pool, and one that is queued has not begun.
 */
export function queueForSocket(call: WaitingCall): void {
  const { agent, request } = call;
  const method = dialMethodOf(agent);
  if (!method) {
    queueWithoutPool(call);
    return;
  }
  const hook = hookOf(agent);
  const { waiting } = hook;
  const wrap = method === 'connect' ? connecting : creatingSocket;
  if (waiting.size === 0) hook.undo = swap<Method>(agent, method, (own) => wrap(own, waiting));
  waiting.set(request, call);
  function leave(): void {
    if (waiting.delete(request) && waiting.size === 0) hook.undo?.();
  }
  onAgentsAnswer(request, (socket) => {
    leave();
    if (!socket) return;
    call.whenJudged((taken) => (taken ? call.onTaken(socket) : HeldConnect.of(socket)?.dial()));
  });
  try {
    call.addRequest.call(agent, request, call.options);
  } catch (error) {
    leave();
    throw error;
  }
}

const STAND_INS = new WeakMap<object, Set<NodeSocket>>();

/** Ends the requests that effects hold for an agent with no pool, which does not know of them. */
export function destroyStandIns(agent: object): void {
  for (const socket of STAND_INS.get(agent) ?? []) socket.destroy();
}

/** Such an agent dials inside `addRequest`, so that must wait for the verdict. */
function queueWithoutPool(call: WaitingCall): void {
  const { agent, request, options } = call;
  call.whenJudged((taken) => {
    if (taken) {
      const { socket } = standIn(
        isSecure(request),
        borrow(request, (twin) => call.addRequest.call(agent, twin, options)),
      );
      const sockets = STAND_INS.get(agent) ?? new Set();
      STAND_INS.set(agent, sockets.add(socket.on('close', () => sockets.delete(socket))));
      request.onSocket(socket.setTimeout(request.timeout ?? 0));
      return call.onTaken(socket);
    }
    try {
      call.addRequest.call(agent, request, options);
    } catch (error) {
      request.onSocket(undefined, error);
    }
  });
}

/** Puts a value in a property's place, for a while. */
function swap<M>(owner: object, key: string, wrap: (original: M) => M): () => void {
  const own = Object.hasOwn(owner, key);
  const original = Reflect.get(owner, key);
  if (own) Reflect.set(owner, key, wrap(original));
  else hide(owner, key, wrap(original));
  return () => void (own ? Reflect.set(owner, key, original) : Reflect.deleteProperty(owner, key));
}

/** A queued request connects later, so this goes by the request, and not by the moment. */
const creatingSocket = (createSocket: Method, waiting: Waiting): Method =>
  function (...args: [NodeRequest, ...unknown[]]) {
    const [request] = args;
    const call = waiting.get(request);
    if (!call) return createSocket.apply(this, args as never);
    let made: NodeSocket | undefined;
    const undo = swap<Pool['createConnection']>(
      this,
      'createConnection',
      (create) => (options, created) => {
        createHeld(
          (answer) => create.call(this, options, answer),
          (error, socket) => {
            made = socket;
            created(error, socket);
          },
          { secure: isSecure(request), timeout: options.timeout },
          (then) => call.whenJudged(then),
        );
        return undefined;
      },
    );
    try {
      return createSocket.apply(this, args as never);
    } finally {
      undo();
      // The pool gave the socket to another request.
      if (made && waiting.has(request)) HeldConnect.of(made)?.dialOnWrite();
    }
  };

const connecting = (connect: Method, waiting: Waiting): Method =>
  function (request: NodeRequest, options: object) {
    const pass = (asking: NodeRequest) => (connect as Pool['connect']).call(this, asking, options);
    const call = waiting.get(request);
    if (!call) return pass(request);
    return new Promise((resolve, reject) =>
      call.whenJudged((taken) => {
        try {
          resolve(
            taken
              ? standIn(isSecure(request), borrow(request, byConnect(pass, options))).socket
              : pass(request),
          );
        } catch (error) {
          reject(error);
        }
      }),
    );
  };

function byConnect(connect: (twin: NodeRequest) => unknown, options: object): Ask {
  return async (twin, own) => {
    const made = (await connect(twin)) as NodeSocket | { addRequest: AddRequest };
    if ('addRequest' in made) made.addRequest(twin, options);
    else own(made);
  };
}

/**
 * A further connection like the request's own. It takes no place in the pool, where it might wait for
 * the very request that needs it.
 */
export function dialAgain({ agent, addRequest, request, options }: WaitingCall): AgentDial {
  const pool = agent as Pool;
  const method = dialMethodOf(agent);
  if (method === 'connect') {
    const settings = { ...options, ...pool.options, secureEndpoint: isSecure(request) };
    return borrow(
      request,
      byConnect((twin) => pool.connect(twin, settings), settings),
    );
  }
  const askWith = (roomy: object, twin: NodeRequest) => {
    const undos = Object.entries(roomy).map(([key, value]) => swap(agent, key, () => value));
    try {
      addRequest.call(agent, twin, options);
    } finally {
      for (const undo of undos) undo();
    }
  };
  if (!method) return borrow(request, (twin) => askWith({ maxSockets: Infinity }, twin));

  return borrow(request, (twin, own) => {
    const create = pool.createConnection;
    const roomy = {
      maxSockets: Infinity,
      maxTotalSockets: Infinity,
      sockets: {},
      freeSockets: {},
      // The pool is never called back. With no session to resume, the certificate is shown.
      createConnection: (settings: RequestOptions) =>
        createOnce(
          (answer) => create.call(agent, { ...settings, session: undefined } as never, answer),
          (error, socket) => (error ? twin.destroy(error) : own(socket as NodeSocket)),
        ),
    };
    askWith(roomy, twin);
  });
}
