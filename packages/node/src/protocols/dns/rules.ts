import type { Effect, Matcher } from '@mishap/core';
import { type Pattern, protocolMatcher, refuse, textPattern } from '@mishap/core/internal';
import { answering } from '../answer.ts';

/** Each at its number. */
export const RCODES = ['NOERROR', 'FORMERR', 'SERVFAIL', 'NXDOMAIN', 'NOTIMP', 'REFUSED'] as const;

/** `NOERROR` is an answer with no records. */
export type Rcode = (typeof RCODES)[number];

/**
 * Matches DNS queries by name. The method is the record type, such as `A` or `SRV`.
 *
 * @example
 * rule(dns('*.example.com'), every(3, dnsError('SERVFAIL')));
 */
export function dns(name: Pattern = '*'): Matcher {
  if (typeof name === 'string' && !/^[^\s:/@]+$/.test(name))
    refuse('dns', 'the name', "a name with no scheme or port, like '*.example.com'", name);
  const test = textPattern(
    'dns',
    'the name',
    typeof name === 'string' ? name.replace(/\.$/, '') : name,
  );
  return protocolMatcher('dns', `dns(${name})`, ({ host }) => test(host));
}

/**
 * Answers a query with a response code, in place of the server.
 *
 * @example
 * rule(dns('api.example.com'), dnsError('NXDOMAIN'));
 */
export function dnsError(rcode: Rcode): Effect {
  if (!RCODES.includes(rcode)) refuse('dnsError', 'the code', `one of ${RCODES.join(', ')}`, rcode);
  return answering('dns', { effect: 'dnsError', code: rcode });
}

/**
 * Answers a query over UDP with the truncation flag, so that the client has to ask again over TCP.
 *
 * @example
 * rule(dns(), every(2, dnsTruncate()));
 */
export function dnsTruncate(): Effect {
  return answering('dns', { effect: 'dnsTruncate' });
}
