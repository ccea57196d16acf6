import { Redis } from 'ioredis';
import pg from 'pg';

const {
  DATABASE_URL = 'postgres://postgres@127.0.0.1:5432',
  REDIS_URL = 'redis://127.0.0.1:6379',
  CATALOG_PORT = 3001,
  PAYMENTS_PORT = 3002,
} = process.env;

export const CATALOG = `http://127.0.0.1:${CATALOG_PORT}`;
export const PAYMENTS = `http://127.0.0.1:${PAYMENTS_PORT}`;

export const ignore = () => {};

export const pool = new pg.Pool({ connectionString: DATABASE_URL, query_timeout: 5000 })
  .on('error', ignore)
  .on('connect', (client) => client.on('error', ignore));

export const redis = new Redis(REDIS_URL, { commandTimeout: 1000 }).on('error', ignore);

export const call = (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(5000) });
