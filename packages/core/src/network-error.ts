import { checkChoice } from './checks/arguments.ts';

export const CRASH_KINDS = [
  'reset',
  'refused',
  'closed',
  'dns',
  'connect-timeout',
  'tls',
  'garbage',
] as const;

export type CrashKind = (typeof CRASH_KINDS)[number];

const KIND = Symbol.for('mishap.faultKind');
const PLACEHOLDER = 'MishapNetworkError';

/**
 * An error to throw from an effect, or to fail a body stream with. The adapter turns it into the
 * error that its client gives for that failure.
 *
 * @example
 * const dropWrites: Effect = (call) => {
 *   if (call.method !== 'GET') throw networkError('reset');
 * };
 */
export function networkError(kind: CrashKind): Error {
  checkChoice('networkError', 'the kind', kind, CRASH_KINDS);
  return markFault(
    Object.assign(new Error(`Network failure: ${kind}`), { name: PLACEHOLDER }),
    kind,
  );
}

/** The kind of injected failure behind an error or its causes; `undefined` for a real one. */
export function faultKind(error: unknown): CrashKind | undefined {
  return (findCause(error, (link) => KIND in link) as { [KIND]: CrashKind } | undefined)?.[KIND];
}

/** Like `faultKind`, but only for a `networkError` that no adapter has translated yet. */
export function untranslatedKind(error: unknown): CrashKind | undefined {
  return faultKind(findCause(error, (link) => link.name === PLACEHOLDER));
}

/** Tags a client's error for `faultKind`, in a way that logs and comparisons do not show. */
export function markFault<E extends object>(error: E, kind: CrashKind): E {
  return Object.defineProperty(error, KIND, { value: kind, configurable: true });
}

export function findCause(error: unknown, wanted: (link: Error) => unknown): Error | undefined {
  let link = error as Error;
  // Causes can form a cycle.
  for (let depth = 0; depth < 8 && Object(link) === link; depth++) {
    if (wanted(link)) return link;
    link = link.cause as Error;
  }
  return undefined;
}
