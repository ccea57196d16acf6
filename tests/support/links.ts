import { once } from 'node:events';
import net from 'node:net';
import { all, method, scenario } from '@mishap/core';
import { patchNet, tcp } from '@mishap/node/net';
import { startServer } from '@mishap/proxy';
import { Redis } from 'ioredis';
import pg from 'pg';
import postgresJs from 'postgres';
import { createClient } from 'redis';
import { onTestFinished, vi } from 'vitest';
import { listen } from './listen.ts';

export const host = '127.0.0.1';
const ignore = () => {};

/** The two places where a scenario can meet a connection. Each gives the port for the client to use. */
export const PLACES = {
  'in the process'(chaos, _, port) {
    onTestFinished(patchNet(chaos));
    return port;
  },
  async 'in the proxy'(chaos, scheme, port) {
    const proxy = await startServer(chaos, { upstream: `${scheme}://${host}:${port}` });
    onTestFinished(() => proxy.close({ force: true }));
    return proxy.port;
  },
};

/** Gives a function that applies rules in that place, for a server whose port is known once tests run. */
export const applying =
  (place, scheme, server) =>
  async (...rules) => {
    const chaos = scenario(rules, { seed: 1 });
    return { chaos, port: await PLACES[place](chaos, scheme, server.port) };
  };

/** A Redis command on the wire. */
export const command = (...words) =>
  `*${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join('')}`;

export const sends = () => all(tcp(), method('SEND'));

export const calls = (chaos) =>
  chaos.journal().map(({ protocol = 'http', method }) => `${protocol} ${method}`);

export function warnings() {
  const said = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => said.push(text));
  return said;
}

/** A result, or what tells one error from another. */
export const outcome = (promise) =>
  Promise.resolve(promise).then(
    (value) => ({ value }),
    ({ constructor: { name }, code, message, syscall, severity, fatal }) => ({
      name,
      code,
      message,
      syscall,
      severity,
      fatal,
    }),
  );

export async function serve(onSocket, options) {
  const { server, close, sockets } = await listen(
    net.createServer({ allowHalfOpen: true, ...options }, onSocket),
  );
  onTestFinished(close);
  return { port: server.address().port, server, sockets };
}

export const echo = () => serve((socket) => socket.pipe(socket));

/** A socket that gathers what it reads. `ended` gives `'closed'` or the code of its error. */
export async function dial(port, options) {
  const socket = net.connect({ port, host, ...options });
  onTestFinished(() => socket.destroy());
  const peer = { socket, text: '', pieces: [] };
  socket.on('data', (bytes) => {
    peer.text += bytes.toString('latin1');
    peer.pieces.push(bytes);
  });
  peer.ended = new Promise((resolve) =>
    socket.on('error', ({ code }) => resolve(code)).on('end', () => resolve('closed')),
  );
  peer.read = async (size) => {
    while (peer.text.length < size) await once(socket, 'data');
    return peer.text;
  };
  await once(socket, 'connect');
  return peer;
}

export function ioredis(port, options) {
  const client = new Redis({
    host,
    port,
    protocol: 2,
    retryStrategy: null,
    enableReadyCheck: false,
    ...options,
  }).on('error', ignore);
  onTestFinished(() => client.disconnect());
  return client;
}

export async function nodeRedis(port, options) {
  const client = createClient({ ...options, socket: { host, port, reconnectStrategy: false } }).on(
    'error',
    ignore,
  );
  onTestFinished(() => client.isOpen && client.destroy());
  return client.connect();
}

export async function pgClient(port, options) {
  const client = new pg.Client({
    host,
    port,
    user: 'postgres',
    database: 'postgres',
    ...options,
  }).on('error', ignore);
  onTestFinished(() => void client.connection.stream.destroy());
  await client.connect();
  return client;
}

export function pgJs(port, options) {
  const sql = postgresJs({
    host,
    port,
    user: 'postgres',
    database: 'postgres',
    max: 1,
    onnotice: ignore,
    ...options,
  });
  onTestFinished(() => sql.end({ timeout: 0 }));
  return sql;
}
