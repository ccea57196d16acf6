// An ordinary service, which knows nothing of Mishap. `node server.js mended` runs its twin.
import { createServer } from 'node:http';

const routes = await import(`./${process.argv[2] ?? 'buggy'}.js`);
const ROUTES = {
  'GET /products': routes.listProducts,
  'POST /orders': routes.placeOrder,
  'GET /invoice': routes.sendInvoice,
  'POST /ratings': routes.rate,
};

createServer(async (request, response) => {
  const route = ROUTES[`${request.method} ${request.url}`];
  try {
    const result = await route(response);
    if (result) response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  } catch {
    if (response.headersSent) response.destroy();
    else response.writeHead(route ? 503 : 404).end();
  }
}).listen(process.env.PORT ?? 3000, '127.0.0.1');
