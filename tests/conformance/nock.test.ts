import nock from 'nock';
import { overNockSuite } from './suites/over-nock.ts';

overNockSuite(nock, async (request) => `mocked ${await request.text()}`);
