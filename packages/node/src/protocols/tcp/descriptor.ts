import { crash } from '@mishap/core';
import { HANG, LOST, RESET, SLOW } from '../choices.ts';
import type { Descriptor } from '../descriptor.ts';
import { budget } from './budget.ts';
import { tcp } from './matcher.ts';

const isConnect = (method: string) => method === 'CONNECT';

export const TCP: Descriptor = {
  name: 'tcp',
  matcher: tcp,
  effects: {
    budget: {
      optional: { bytes: 'size', calls: 'integer', duration: 'duration' },
      fitsAllLinks: true,
      make: budget,
    },
  },
  proxy: { secureScheme: 'tls' },
  explore: {
    faults: {
      refused: {
        meaning: 'the connection is refused',
        effect: () => crash('refused'),
        fits: isConnect,
      },
    },
    isUnbreakable: isConnect,
  },
  panel: {
    choices: [RESET, SLOW, HANG, LOST],
    matchFor: ({ host, port, method }) => ({ tcp: `${host}:${port}`, ...(method && { method }) }),
  },
};
