import { shareableError } from '@mishap/adapter';
import type { Problem } from '../command/events.ts';
import { framesOf } from '../engine/stack.ts';
import { placesOf } from './places.ts';

/** What V8 says of code that met a value that it did not expect. */
const ENGINE =
  /^(Type|Syntax|Reference)Error: (Cannot (read|set|destructure|convert)|Unexpected (token|end of JSON)|.* is not (a function|iterable|defined|valid JSON)|.* in JSON at position)/;

/** What fetch says to a retry whose request has been used up. */
const USED_UP =
  /^TypeError: .*(already been (used|read|consumed)|used already|is unusable|disturbed or locked|Stream is locked)/;

/** The outside places of an error's stack, innermost first. */
export const placesOfError = (error: unknown): string[] => placesOf(framesOf(Object(error).stack));

export function isAssertion(error: unknown): boolean {
  return /Assertion/.test(`${Object(error).name}`) || 'matcherResult' in Object(error);
}

/** The warning for a final error that hides the network's. */
export function unrelatedError(error: unknown): Problem | undefined {
  const { name, message } = Object(error);
  if (![ENGINE, USED_UP].some((pattern) => pattern.test(`${name}: ${message}`))) return undefined;
  return {
    verdict: 'unrelated-error',
    message: 'It fails with an error that says nothing of the network.',
    place: placesOfError(error)[0],
    error: shareableError(error),
  };
}
