import dns from 'node:dns';
import { patchMethod } from '@mishap/adapter';
import { privateKey } from './socket.ts';

/** One question of a resolver. */
export interface Query {
  name: string;
  type: string;
  /** The same for the queries of one resolver. */
  resolver: object;
  /** How many milliseconds the resolver would wait for a server that never answers. */
  patience: number;
  /** Asks for real. `then` gets the code of the error, and what hands the result to the caller. */
  ask(then: (code: string | undefined, finish: () => void) => void): void;
  /** Ends it with an error that Node builds, for a code such as `ESERVFAIL`. */
  fail(code: string): void;
}

interface Request {
  hostname: string;
  oncomplete(code: string | number | null, ...result: unknown[]): void;
}

type Methods = Record<string, (this: never, ...args: never[]) => unknown>;
type Ask = (this: object, request: Request, name: string) => number;

/** c-ares doubles its wait with each try. */
const patienceOf = (timeout = -1, tries = 4) => (timeout < 0 ? 2000 : timeout) * (2 ** tries - 1);

/**
 * Meets the queries of `dns.resolve…`, `dns.promises` and both Resolver classes, on the c-ares channel
 * that they share. That also reaches a function that was imported by name before the patch.
 * Gives nothing if this runtime has no such channel.
 */
export function interceptQueries(
  onQuery: (query: Query) => void,
  onCancel: (resolver: object) => void,
): (() => void) | undefined {
  const sample = Object(new dns.Resolver())._handle;
  if (typeof sample?.queryA !== 'function') return undefined;
  const channels: Methods = Object.getPrototypeOf(sample);
  const patiences = new WeakMap<object, number>();

  const asking = (type: string, isReverse: boolean) => (ask: Ask) =>
    function (this: object, request: Request, name: string) {
      const { oncomplete } = request;
      let refusal = 0;
      let isSynchronous = true;
      onQuery({
        name: request.hostname,
        type,
        resolver: this,
        patience: patiences.get(this) ?? patienceOf(),
        ask: (then) => {
          request.oncomplete = (code, ...result) =>
            then(code ? `${code}` : undefined, () => oncomplete.call(request, code, ...result));
          refusal = ask.call(this, request, name);
          if (refusal && !isSynchronous) request.oncomplete(refusal);
        },
        // After any failure, `reverse()` goes on to the hosts file, and tells of what it found there.
        fail: (code) =>
          oncomplete.call(request, isReverse && code !== 'ECANCELLED' ? 'ENOTFOUND' : code),
      });
      isSynchronous = false;
      return refusal;
    };

  const undos = Object.getOwnPropertyNames(channels).flatMap((key) => {
    const isReverse = key === 'getHostByAddr';
    const type = isReverse ? 'PTR' : /^query(\w+)/.exec(key)?.[1]?.toUpperCase();
    return type ? patchMethod(channels, key, asking(type, isReverse) as never) : [];
  });
  undos.push(
    patchMethod(
      channels,
      'cancel' as string,
      (cancel) =>
        function (this: never) {
          onCancel(this);
          return cancel.call(this);
        },
    ),
  );

  // A resolver does not tell its timeout once it has been made.
  const resolvers = Object.getPrototypeOf(dns.Resolver.prototype);
  const initialize = privateKey(resolvers, 'dns:resolver:initializeHandle');
  if (initialize) {
    undos.push(
      patchMethod(
        resolvers,
        initialize,
        (original) =>
          function (this: { _handle: object }, ...args: number[]) {
            original.apply(this, args);
            patiences.set(this._handle, patienceOf(args[0], args[1]));
          },
      ),
    );
  }
  return () => {
    for (const undo of undos) undo();
  };
}
