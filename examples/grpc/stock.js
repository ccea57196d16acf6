import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';

const proto = loadSync(fileURLToPath(new URL('stock.proto', import.meta.url)), { defaults: true });
const { Stock } = grpc.loadPackageDefinition(proto).shop;

export async function serveStock() {
  const server = new grpc.Server();
  server.addService(Stock.service, {
    getCount: (_, reply) => reply(null, { left: 3 }),
    watch(call) {
      for (const left of [3, 2, 1, 0]) call.write({ left });
      call.end();
    },
  });
  const bind = promisify(server.bindAsync.bind(server));
  const port = await bind('127.0.0.1:0', grpc.ServerCredentials.createInsecure());
  return { address: `127.0.0.1:${port}`, close: () => server.forceShutdown() };
}

const retryPolicy = {
  maxAttempts: 3,
  initialBackoff: '0.05s',
  maxBackoff: '1s',
  backoffMultiplier: 2,
  retryableStatusCodes: ['UNAVAILABLE'],
};

export function stockClient(address) {
  const client = new Stock(address, grpc.credentials.createInsecure(), {
    'grpc.service_config': JSON.stringify({ methodConfig: [{ name: [{}], retryPolicy }] }),
    'grpc.enable_http_proxy': 0,
  });
  return {
    count: (name) =>
      promisify(client.getCount.bind(client))({ name }, { deadline: Date.now() + 1000 }),
    watch: (name) => client.watch({ name }),
    close: () => client.close(),
  };
}
