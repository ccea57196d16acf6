// The two services that the shop calls.
import { createServer } from 'node:http';

const { CATALOG_PORT = 3001, PAYMENTS_PORT = 3002 } = process.env;

createServer((_, response) => response.end('[{"name":"tea","price":3}]')).listen(
  CATALOG_PORT,
  '127.0.0.1',
);
createServer(({ method }, response) =>
  response.end(method === 'GET' ? 'One tea, paid.' : ''),
).listen(PAYMENTS_PORT, '127.0.0.1', () => console.log('listening'));
