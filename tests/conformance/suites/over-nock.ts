import { useOrigin } from '../../support/use-origin.ts';
import { overMocksSuite } from './over-mocks.ts';

/** Each major patches node:http as it loads, and so needs a test file of its own. */
export function overNockSuite(nock, place, reply = (_path, body) => `mocked ${body}`) {
  nock.restore();
  overMocksSuite(
    useOrigin(),
    (url) => {
      const { origin, pathname } = new URL(url);
      nock.activate();
      nock(origin).persist().post(pathname).reply(200, reply, { 'x-mock': 'yes' });
      return () => {
        nock.cleanAll();
        nock.restore();
      };
    },
    place,
  );
}
