// Each route handles errors and has a timeout, and still has a bug.
import { get } from 'node:http';
import { CATALOG, call, ignore, PAYMENTS, pool, redis } from './clients.js';

/** A 503 from the catalog is cached as an empty list. */
export async function listProducts() {
  const cached = await redis.get('products').catch(ignore);
  if (cached) return JSON.parse(cached);
  const reply = await call(`${CATALOG}/products`);
  const products = reply.ok ? await reply.json() : [];
  await redis.set('products', JSON.stringify(products)).catch(ignore);
  return products;
}

/** A failed payment keeps its client from the pool. */
export async function placeOrder() {
  const client = await pool.connect();
  const payment = await call(`${PAYMENTS}/charges`, { method: 'POST' });
  if (!payment.ok) throw new Error(`the payment failed with ${payment.status}`);
  const { rows } = await client.query('insert into orders default values returning id');
  client.release();
  return rows[0];
}

/** `pipe` does not end the response if the invoice is cut off. */
export function sendInvoice(response) {
  return new Promise((resolve, reject) => {
    const request = get(`${PAYMENTS}/invoice`, { timeout: 5000 }, (invoice) => {
      invoice.pipe(response.writeHead(invoice.statusCode)).on('finish', resolve);
    });
    request.on('timeout', () => request.destroy(new Error('timed out'))).on('error', reject);
  });
}

/** Nobody waits for the count, or handles its failure. */
export async function rate() {
  redis.sadd('raters', 'ada');
  return { thanks: true };
}
