import { once } from 'node:events';
import { createServer } from 'node:http';

/** Starts an ordinary server on a free loopback port. */
export async function serve(listener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
