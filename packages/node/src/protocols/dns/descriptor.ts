import { HANG, SLOW } from '../choices.ts';
import type { Descriptor } from '../descriptor.ts';
import { dns, dnsError, dnsTruncate, RCODES, type Rcode } from './rules.ts';

export const DNS: Descriptor = {
  name: 'dns',
  matcher: dns,
  effects: {
    dnsError: { needs: { code: RCODES }, make: ({ code }: { code: Rcode }) => dnsError(code) },
    dnsTruncate: { make: dnsTruncate },
  },
  proxy: {},
  explore: {
    faults: {
      SERVFAIL: { meaning: 'the DNS server fails', effect: () => dnsError('SERVFAIL') },
      NXDOMAIN: { meaning: 'the name does not exist', effect: () => dnsError('NXDOMAIN') },
    },
    isUnbreakable: () => true,
  },
  panel: {
    choices: [
      { label: 'Answer SERVFAIL', effect: { dnsError: 'SERVFAIL' } },
      { label: 'Answer that there is no such name', effect: { dnsError: 'NXDOMAIN' } },
      ...[SLOW, HANG],
    ],
    matchFor: ({ host, method }) => ({ dns: host, ...(method && { method }) }),
  },
};
