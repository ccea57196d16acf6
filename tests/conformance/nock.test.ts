import nock from 'nock';
import { overNockSuite } from './suites/over-nock.ts';

overNockSuite(nock, 'socket', async (request) => `mocked ${await request.text()}`);
