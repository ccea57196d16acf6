import { once } from 'node:events';
import net from 'node:net';
import { Redis } from 'ioredis';
import { latency, rule, scenario, withProbability } from 'mishap/core';
import { patchNet, postgres, redis, tcp } from 'mishap/net';
import pg from 'pg';
import { held, MIB } from './memory.js';
import { timed } from './timing.js';

const host = '127.0.0.1';

const RULES = {
  bare: () => undefined,
  unnamed: () => [rule('/api/**', latency(1))],
  unfired: () => [redis(), postgres()].map((match) => rule(match, withProbability(0, latency(1)))),
};

function patch(mode) {
  const rules = RULES[mode]();
  if (rules) patchNet(scenario(rules));
}

/** All callers share one connection. */
export function redisClient({ mode, port, callers }) {
  patch(mode);
  const client = new Redis(port, host).on('error', () => {});
  return timed(
    (n) => `cart:${n}`,
    (key) => client.get(key),
    { batch: 50 * callers, concurrency: callers },
  );
}

/** Statements take turns, as an app's do. One alone would flatter a cache. */
export function postgresClient({ mode, port, callers }) {
  patch(mode);
  const pool = new pg.Pool({ host, port, user: 'postgres', max: callers });
  return timed(
    (n) => [`select $1::int + ${n % 16} as n`, [n]],
    ([sql, values]) => pool.query(sql, values),
    { batch: 20 * callers, concurrency: callers },
  );
}

async function listening(server) {
  await once(server.listen(0, host), 'listening');
  return server.address().port;
}

/** An echo server. Asked with a port, it puts load on the proxy there: eight connections, 100 bytes at a time. */
export async function echo() {
  const own = await listening(
    net.createServer({ noDelay: true }, (socket) => socket.on('error', () => {}).pipe(socket)),
  );
  const message = Buffer.alloc(100, 'x');
  const loads = new Map();
  function load(port) {
    const idle = Array.from({ length: 8 }, () =>
      net.connect({ port, host, noDelay: true }).on('error', () => {}),
    );
    async function ask() {
      const socket = idle.pop();
      socket.write(message);
      await once(socket, 'data');
      idle.push(socket);
    }
    return timed(() => undefined, ask, { batch: 160, concurrency: 8 });
  }
  return ({ port, ms }) => {
    if (!port) return own;
    if (!loads.has(port)) loads.set(port, load(port));
    return loads.get(port)({ ms });
  };
}

export async function mishapProxy({ upstream }) {
  const { startServer } = await import('mishap/server');
  const { port } = await startServer(scenario([rule(redis(), latency(1))]), {
    upstream: `tcp://${host}:${upstream}`,
  });
  return () => port;
}

export async function pipeRelay({ upstream }) {
  const relay = (client) =>
    client
      .on('error', () => {})
      .pipe(net.connect({ port: upstream, host, noDelay: true }))
      .pipe(client);
  const port = await listening(net.createServer({ noDelay: true }, relay));
  return () => port;
}

/** Writes one value and reads it back under effects, and gives the most MiB that this process held meanwhile. */
export function hugeValue({ port, size }) {
  const pass = (_, next) => next();
  patchNet(scenario([rule(redis(), latency(1), pass), rule(tcp(), () => {})]));
  return async () => {
    const socket = net.connect(port, host);
    const chunk = Buffer.alloc(MIB, 'x');
    const before = held();
    let most = 0;
    // Counted from the end of a collection, which on a busy machine can take longer than the pause.
    let watch = setTimeout(function look() {
      most = Math.max(most, held() - before);
      watch = setTimeout(look, 100);
    }, 100);
    socket.write(`*3\r\n$3\r\nSET\r\n$4\r\nhuge\r\n$${size}\r\n`);
    for (let left = size; left > 0; left -= chunk.length)
      if (!socket.write(chunk.subarray(0, left))) await once(socket, 'drain');
    socket.write('\r\n*2\r\n$6\r\nGETDEL\r\n$4\r\nhuge\r\n');
    let read = 0;
    for await (const bytes of socket) {
      read += bytes.length;
      if (read > size) break;
    }
    clearTimeout(watch);
    if (read <= size) throw new Error(`Only ${read} bytes came back`);
    return most / MIB;
  };
}
