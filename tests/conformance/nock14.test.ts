import nock from 'nock14';
import { overNockSuite } from './suites/over-nock.ts';

overNockSuite(nock, 'fetch');
