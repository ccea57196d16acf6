import nock from 'nock13';
import { overNockSuite } from './suites/over-nock.ts';

overNockSuite(nock, 'nowhere');
