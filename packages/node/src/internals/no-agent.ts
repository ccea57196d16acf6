import http, { type RequestOptions } from 'node:http';
import { hide } from '@mishap/adapter';
import { soon } from '../wire/next-turn.ts';
import type { NodeRequest } from './client-request.ts';
import { type Created, createOnce } from './create-connection.ts';
import type { NodeSocket } from './socket.ts';

/**
 * Does for a request with `createConnection` what Node does when it has no agent, which is how `ws`
 * connects. As an agent, it can be wrapped like any other.
 */
export class NoAgent {
  /** Makes Node's constructor leave the request's defaults alone. */
  readonly keepAlive = true;

  addRequest(request: NodeRequest, options: RequestOptions): void {
    Object.assign(request, { agent: undefined, _last: true, shouldKeepAlive: false });
    const answer: Created = (error, socket) => {
      if (error) soon(() => request.emit('error', error));
      else request.onSocket(socket);
    };
    try {
      this.createSocket(request, { ...options, path: options.socketPath }, answer);
    } catch (error) {
      answer(error as Error);
    }
  }

  createSocket(_: NodeRequest, options: RequestOptions, created: Created): void {
    createOnce((answer) => this.createConnection(options, answer), created);
  }

  createConnection(options: RequestOptions, created: Created): NodeSocket | undefined {
    return options.createConnection?.(options, created as never) as NodeSocket | undefined;
  }
}

const requests = http.ClientRequest.prototype;

/**
 * Has every new request use `choose(agent)` in place of its agent, until the result is called. The
 * constructor assigns the agent before it uses it, and a setter is the only way in between.
 */
export function replaceAgents(choose: (agent: object | undefined) => object): () => void {
  Object.defineProperty(requests, 'agent', {
    configurable: true,
    set(this: NodeRequest, agent: object | null | undefined) {
      const value = choose(agent ?? undefined);
      Object.defineProperty(this, 'agent', {
        value,
        configurable: true,
        enumerable: true,
        writable: true,
      });
      if (!agent) fixHeadWithoutAgent(this);
    },
  });
  return () => void Reflect.deleteProperty(requests, 'agent');
}

/** A head that is fixed in the constructor says `keep-alive` or `close` by whether there is an agent. */
function fixHeadWithoutAgent(request: NodeRequest): void {
  const store = Reflect.get(request, '_storeHeader');
  hide(request, '_storeHeader', (...args: unknown[]) => {
    const { agent } = request;
    request.agent = undefined;
    store.apply(request, args);
    request.agent = agent;
  });
}
