import nock from 'nock';
import { useOrigin } from '../support/use-origin.ts';
import { overMocksSuite } from './suites/over-mocks.ts';

nock.restore();

overMocksSuite(useOrigin(), (url) => {
  const { origin, pathname } = new URL(url);
  nock.activate();
  nock(origin)
    .persist()
    .post(pathname)
    .reply(200, async (request) => `mocked ${await request.text()}`);
  return () => {
    nock.cleanAll();
    nock.restore();
  };
});
