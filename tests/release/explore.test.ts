import { beforeAll, it } from 'vitest';
import { PLANTED } from '../../packages/explore/test/command/planted.ts';
import { tellPlantedApart } from '../../packages/explore/test/command/planted-suite.ts';
import { installRuntimes, runtimeFile } from './shell.ts';

beforeAll(installRuntimes);

it.for([
  ['node:test', 'cjs'],
  ['vitest', 'cjs'],
  ['jest', 'mjs'],
])('mishap explore tells each planted defect from its mended twin: %s, %s', ([runner, format]) =>
  tellPlantedApart(runner, format, PLANTED),
);

// These lean on Node's own timers, promise hooks and test runner.
const LEANING = PLANTED.filter(({ name }) => ['read', 'ping', 'wait'].includes(name));

it.for(['20', '22', '26'])('mishap explore finds them under Node %s', (major) =>
  tellPlantedApart('node:test', 'mjs', LEANING, runtimeFile(`node${major}/bin/node`)),
);
