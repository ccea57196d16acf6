// The routes of buggy.js, without their bugs.
import { pipeline } from 'node:stream/promises';
import { CATALOG, call, ignore, PAYMENTS, pool, redis } from './clients.js';

export async function listProducts() {
  const cached = await redis.get('products').catch(ignore);
  if (cached) return JSON.parse(cached);
  const reply = await call(`${CATALOG}/products`);
  if (!reply.ok) throw new Error(`the catalog answered ${reply.status}`);
  const products = await reply.json();
  await redis.set('products', JSON.stringify(products)).catch(ignore);
  return products;
}

export async function placeOrder() {
  const payment = await call(`${PAYMENTS}/charges`, { method: 'POST' });
  if (!payment.ok) throw new Error(`the payment failed with ${payment.status}`);
  const { rows } = await pool.query('insert into orders default values returning id');
  return rows[0];
}

export async function sendInvoice(response) {
  const invoice = await call(`${PAYMENTS}/invoice`);
  await pipeline(invoice.body, response.writeHead(invoice.status));
}

export async function rate() {
  redis.sadd('raters', 'ada').catch(ignore);
  return { thanks: true };
}
