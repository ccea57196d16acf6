import { once } from 'node:events';
import http from 'node:http';
import { scenario } from 'mishap/core';
import { CLIENTS } from './clients.js';
import { expectStatus, timed } from './timing.js';
import { services, unfiredRules } from './unmatched.js';

export const SCENARIOS = {
  bare: () => undefined,
  unmatched: () => scenario(services(10)),
  unfired: () => scenario(unfiredRules()),
};

export async function client({ name, mode, origin }) {
  const { get } = await CLIENTS[name](SCENARIOS[mode]());
  return timed(
    (n) => `${origin}/api/orders/${n}`,
    async (url) => expectStatus(await get(url), 200),
    { batch: 160, concurrency: 8 },
  );
}

export async function mishapProxy({ origin }) {
  const { startServer } = await import('mishap/server');
  const { port } = await startServer(SCENARIOS.unmatched(), { upstream: origin });
  return () => port;
}

export async function pipeProxy({ origin }) {
  const agent = new http.Agent({ keepAlive: true });
  const { port } = new URL(origin);
  const server = http.createServer((req, res) => {
    const options = {
      agent,
      host: '127.0.0.1',
      port,
      method: req.method,
      path: req.url,
      headers: req.headers,
    };
    req.pipe(
      http.request(options, (reply) => reply.pipe(res.writeHead(reply.statusCode, reply.headers))),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return () => server.address().port;
}
