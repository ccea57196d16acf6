import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import { isIP } from 'node:net';
import { patchMethod, undoFor } from '@mishap/adapter';
import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { checkAdapter, internalsOf, warn } from '@mishap/core/internal';
import { isOwnLookup } from '../../internals/own-connections.ts';
import { interceptQueries, type Query } from '../../internals/resolver.ts';
import { judgeQuestion, type LookupFailure, type Question } from './question.ts';

/** glibc asks twice, and waits five seconds each time. */
const LOOKUP_PATIENCE = 10_000;

const RESOLVER_CODES: Record<LookupFailure, string> = {
  NOERROR: 'ENODATA',
  FORMERR: 'EFORMERR',
  SERVFAIL: 'ESERVFAIL',
  NXDOMAIN: 'ENOTFOUND',
  NOTIMP: 'ENOTIMP',
  REFUSED: 'EREFUSED',
  silence: 'ETIMEOUT',
  unreachable: 'ECONNREFUSED',
};

/** The failures after which glibc does not say to try again. */
const LOOKUP_ERRORS: Partial<Record<LookupFailure, [errno: number, code: string]>> = {
  NOERROR: [-3007, 'ENOTFOUND'],
  FORMERR: [-3008, 'ENOTFOUND'],
  NXDOMAIN: [-3008, 'ENOTFOUND'],
};

function lookupError(failure: LookupFailure | Error, hostname: string): Error {
  if (typeof failure !== 'string') return failure;
  const [errno, code] = LOOKUP_ERRORS[failure] ?? [-3001, 'EAI_AGAIN'];
  return Object.assign(new Error(`getaddrinfo ${code} ${hostname}`), {
    errno,
    code,
    syscall: 'getaddrinfo',
    hostname,
  });
}

type Lookup = (name: string, ...rest: unknown[]) => unknown;
type Callback = (error: NodeJS.ErrnoException | null, ...found: unknown[]) => void;
type Judge = (question: Question) => (() => void) | undefined;

/**
 * Applies the scenario's `dns` rules to `dns.lookup`, which connections use, and to every resolver, until
 * the undo is called.
 *
 * @example
 * using _ = patchDns(scenario([rule(dns('api.example.com'), dnsError('SERVFAIL'))]));
 */
export function patchDns(chaos: Scenario, options: AdapterOptions = {}): Undo {
  checkAdapter('patchDns', chaos, options);
  return applyToDns(chaos, options);
}

/** Without the checks, which touch `Response` and so make Node load fetch. */
export function applyToDns(chaos: Scenario, { labels }: AdapterOptions = {}): Undo {
  const { names, isWatched } = internalsOf(chaos);
  const isWanted = () => names('dns') || isWatched();
  const patch = { chaos, labels, isUndone: false };
  const judge: Judge = (question) => judgeQuestion(patch, question);
  // An address is not looked up.
  const concerns = (name: unknown) =>
    isWanted() && name && typeof name === 'string' && !isIP(name) && !isOwnLookup();

  function lookUp(
    name: string,
    given: unknown,
    real: (done: Callback) => void,
    done: Callback,
  ): void {
    judge({
      name,
      type: /6$/.test(`${Object(given).family ?? given}`) ? 'AAAA' : 'A',
      patience: LOOKUP_PATIENCE,
      ask: (then) => real((error, ...found) => then(error?.code, () => done(error, ...found))),
      fail: (failure) => done(lookupError(failure, name)),
    });
  }

  const undos = [
    patchMethod(dns as unknown as { lookup: Lookup }, 'lookup', (lookup) => (name, ...rest) => {
      const done = rest.at(-1) as Callback;
      if (!concerns(name) || typeof done !== 'function') return lookup(name, ...rest);
      const given = rest.slice(0, -1);
      lookUp(name, given[0], (then) => lookup(name, ...given, then), done);
      return {};
    }),
    patchMethod(
      dns.promises as unknown as { lookup: Lookup },
      'lookup',
      (lookup) => (name, given) => {
        if (!concerns(name)) return lookup(name, given);
        const real = (then: Callback) =>
          (lookup(name, given) as Promise<unknown>).then((found) => then(null, found), then);
        return new Promise((resolve, reject) =>
          lookUp(name, given, real, (error, found) => (error ? reject(error) : resolve(found))),
        );
      },
    ),
    patchResolvers((question) =>
      isWanted() ? judge(question) : void question.ask((_, finish) => finish()),
    ),
  ];
  syncBuiltinESMExports();
  return undoFor(chaos, () => {
    patch.isUndone = true;
    for (const undo of undos) undo?.();
    syncBuiltinESMExports();
  });
}

function patchResolvers(judge: Judge): (() => void) | undefined {
  /** For each resolver, what cancels the queries that effects hold. */
  const held = new WeakMap<object, Set<() => void>>();

  function onQuery(query: Query): void {
    const cancels = held.get(query.resolver) ?? new Set();
    const cancel = () => {
      letGo?.();
      setImmediate(query.fail, 'ECANCELLED');
    };
    const letGo = judge({
      ...query,
      ask: (then) =>
        query.ask((code, finish) =>
          then(code, () => {
            cancels.delete(cancel);
            finish();
          }),
        ),
      fail(failure) {
        cancels.delete(cancel);
        query.fail(
          typeof failure === 'string'
            ? RESOLVER_CODES[failure]
            : `${Object(failure).code ?? 'ESERVFAIL'}`,
        );
      },
    });
    if (letGo) held.set(query.resolver, cancels.add(cancel));
  }

  const undo = interceptQueries(onQuery, (resolver) => {
    for (const cancel of held.get(resolver) ?? []) cancel();
    held.delete(resolver);
  });
  if (!undo) warn('only dns.lookup gets faults here: this runtime has no c-ares channel to patch');
  return undo;
}
