import { afterAll, beforeAll } from 'vitest';
import { startPostgres, startRedis } from './databases.ts';

export { initdbPath, psqlPath } from './databases.ts';

/** One server for all the tests of a suite. Its fields are there once they run. */
const using = (start) => () => {
  const server = {};
  beforeAll(async () => void Object.assign(server, await start()));
  afterAll(() => server.stop?.());
  return server;
};

export const useRedis = using(startRedis);
export const usePostgres = using(startPostgres);
