import { describe } from 'vitest';
import { useOrigin } from '../support/use-origin.ts';
import { CLIENTS } from './clients/index.ts';
import { effectSuite } from './suites/effects.ts';

const origin = useOrigin();

for (const client of CLIENTS) describe(client.name, () => effectSuite(client, origin));
