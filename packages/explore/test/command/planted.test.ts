import { it } from 'vitest';
import { PLANTED } from './planted.ts';
import { tellPlantedApart } from './planted-suite.ts';

// The release checks have the other formats, and other versions of Node.
it.for([
  ['alone', 'mjs'],
  ['alone', 'cjs'],
  ['node:test', 'mjs'],
  ['vitest', 'mjs'],
  ['jest', 'cjs'],
])(
  'tells each planted defect from its mended twin: %s, %s',
  { timeout: 600_000 },
  ([runner, format]) => tellPlantedApart(runner, format, PLANTED),
);
