import type { EventEmitter } from 'node:events';
import { hide, patchMethod } from '@mishap/adapter';
import { privateField } from '@mishap/node/internal';
import { inheritedKey } from './client-fields.ts';
import type { Settings } from './judge.ts';
import type { ReplyPlayer } from './reply-player.ts';

/** An Agent, a Pool or a Client. Wrappers, such as RetryAgent, have none of their private methods. */
export interface Dispatcher {
  closed: boolean;
  destroyed: boolean;
}

/** One of those or its class, by its private methods. They run once the public ones have made their checks. */
export type Methods = Record<symbol, (this: Dispatcher, ...args: never[]) => unknown>;

type Calls = Map<ReplyPlayer, Promise<void>>;

/** The calls that effects have at each dispatcher, each with its end. */
export class TakenCalls {
  /** They are kept on the dispatcher, since `compose` makes a Proxy of it, which a WeakMap would not know. */
  private readonly key = Symbol('mishap.taken');

  private at(dispatcher: object): Calls | undefined {
    return Reflect.get(dispatcher, this.key);
  }

  has(dispatcher: object): boolean {
    return this.key in dispatcher;
  }

  /** What the dispatcher says of itself, and the way to add to its calls. */
  settingsFor(dispatcher: object): Settings {
    const taken = this.at(dispatcher) ?? new Map();
    hide(dispatcher, this.key, taken);
    return {
      ...timeoutsOf(dispatcher),
      origin: Object(privateField(dispatcher, 'url')).origin,
      legacy: 'interceptors' in dispatcher,
      onThrow: (error) => (dispatcher as EventEmitter).emit('error', error),
      onTaken(player, end) {
        const forget = () => void taken.delete(player);
        taken.set(player, end.then(forget));
      },
    };
  }

  /** Makes `close` wait for the calls, and `destroy` end them. */
  attach(methods: Methods): void {
    const callsAt = this.at.bind(this);
    patchMethod(
      methods,
      inheritedKey(methods, 'close') as symbol,
      (close) =>
        function () {
          const taken = callsAt(this);
          return taken ? closeAfter(taken, this, () => close.call(this)) : close.call(this);
        },
    );
    patchMethod(
      methods,
      inheritedKey(methods, 'destroy') as symbol,
      (destroy) =>
        function (error: never) {
          const destroyed = destroy.call(this, error);
          for (const player of callsAt(this)?.keys() ?? []) player.abort(error);
          return destroyed;
        },
    );
  }
}

/** A Client takes further calls from its queue while it closes, and its own `close` cannot see those that have left it. */
async function closeAfter(
  taken: Calls,
  dispatcher: Dispatcher,
  close: () => unknown,
): Promise<void> {
  do {
    while (taken.size > 0) await Promise.all(taken.values());
    if (!dispatcher.destroyed) await close();
  } while (taken.size > 0);
}

/** An Agent or a Pool keeps its options in private, a Client each timeout, and a proxy's agent an Agent. */
function timeoutsOf(dispatcher: object): Settings {
  const inner =
    privateField(dispatcher, 'proxy agent') ?? privateField(dispatcher, 'no proxy agent');
  if (inner) return timeoutsOf(inner);
  const options = Object(privateField(dispatcher, 'options'));
  const timeout = (part: 'headers' | 'body') => {
    const ms = options[`${part}Timeout`] ?? privateField(dispatcher, `${part} timeout`);
    return Number.isSafeInteger(ms) && ms >= 0 ? ms : undefined;
  };
  return { headersTimeout: timeout('headers'), bodyTimeout: timeout('body') };
}
