import { useOrigin } from '../support/use-origin.ts';
import { processSuite } from './suites/process.ts';

processSuite(process.execPath, useOrigin(), ['node:http', 'fetch', 'undici6', 'undici7', 'undici']);
