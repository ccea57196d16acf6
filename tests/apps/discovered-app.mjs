// Calls one server of each kind, and prints how each call went.
import { Resolver } from 'node:dns/promises';
import { once } from 'node:events';
import net from 'node:net';
import axios from 'axios';
import got from 'got';
import { Redis } from 'ioredis';
import pg from 'pg';

const ports = JSON.parse(process.argv[2]);
const host = '127.0.0.1';
const api = `http://${host}:${ports.http}`;

const CALLS = {
  fetch: async () =>
    (await fetch(`${api}/users/17?token=SECRET`, { headers: { cookie: 'SECRET' } })).status,
  axios: async () => (await axios.get(`${api}/users/18`, { proxy: false })).status,
  got: async () => (await got.post(`${api}/orders`, { body: 'SECRET' })).statusCode,
  async redis() {
    const options = { password: 'SECRET', username: 'default', enableReadyCheck: false };
    const client = new Redis(ports.redis, host, options).on('error', () => {});
    return client.set('cart:17', 'SECRET').finally(() => client.disconnect());
  },
  async postgres() {
    const client = new pg.Client({ host, port: ports.postgres, user: 'postgres' });
    await client.on('error', () => {}).connect();
    return (await client.query("select 'SECRET'").finally(() => client.end())).rowCount;
  },
  async tcp() {
    const socket = net.connect(ports.tcp, host);
    socket.write('SECRET');
    return (await once(socket, 'data').finally(() => socket.destroy()))[0].length;
  },
  dns() {
    const resolver = new Resolver();
    resolver.setServers([`${host}:${ports.dns}`]);
    return resolver.resolve4('api.example.test');
  },
};

const results = {};
for (const [name, call] of Object.entries(CALLS))
  results[name] = await call().catch(() => 'failed');
console.log(JSON.stringify(results));
