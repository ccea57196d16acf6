// A Fastify server that does next to nothing, with and without an expectation on its requests.
import Fastify from 'fastify';
import { loadScenario } from 'mishap/config';

export async function fastify({ isWatched }) {
  if (isWatched)
    await loadScenario('rules: []\nexpect: { match: /**, p99: 1m, errors: 1% }', { watch: true });
  const app = Fastify().get('/*', async () => ({ ok: true }));
  await app.listen({ port: 0, host: '127.0.0.1' });
  return () => app.server.address().port;
}
