// Each failure of a connection, made for real by a relay and then injected, through each client.
import { once } from 'node:events';
import net from 'node:net';
import tls from 'node:tls';
import {
  afterResponse,
  all,
  crash,
  hang,
  method,
  rule,
  scenario,
  stall,
  truncate,
  when,
} from '@mishap/core';
import { patchNet, postgres, redis, tcp } from '@mishap/node/net';
import mysql from 'mysql2';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { makeCertificate } from '../support/certificate.ts';
import {
  host,
  ioredis,
  nodeRedis,
  outcome,
  PLACES,
  pgClient,
  pgJs,
  serve,
  warnings,
} from '../support/links.ts';
import { listen } from '../support/listen.ts';
import { freePort, redisPath } from '../support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../support/use-databases.ts';

/** In the one request that is to fail. */
const MARK = 'marked';
const PATIENCE = 300;
const CUT = 2;

/** What a relay does for real, and the effect that is to be the same. */
const ON_REQUEST = {
  reset: [{ instead: (socket) => socket.reset() }, crash('reset')],
  closed: [{ instead: (socket) => socket.end() }, crash('closed')],
  garbage: [{ instead: (socket) => socket.end('gibberish\r\n\r\n') }, crash('garbage')],
  hang: [{ instead() {} }, hang()],
  'lost reply': [{ onReply: (socket) => socket.reset() }, afterResponse(crash('reset'))],
  'closed inside the reply': [
    { onReply: (socket, bytes) => socket.end(bytes.subarray(0, CUT)) },
    truncate(CUT),
  ],
  stall: [{ onReply: (socket, bytes) => socket.write(bytes.subarray(0, CUT)) }, stall(CUT)],
};

describe.skipIf(!redisPath || !initdbPath)('a failure below HTTP', () => {
  const redisServer = useRedis();
  const postgresServer = usePostgres();
  let identity;
  beforeAll(async () => {
    identity = await makeCertificate('relay');
  });

  /** Counts the marked requests that it gets. */
  async function counter(create) {
    const count = { runs: 0 };
    const { server, close } = await listen(create(count));
    onTestFinished(close);
    return { port: server.address().port, stored: () => count.runs };
  }

  const lines = () =>
    counter((count) =>
      net.createServer((socket) => socket.on('data', () => socket.write(`done ${++count.runs}\n`))),
    );

  const askLine = (socket) =>
    new Promise((resolve, reject) => {
      let text = '';
      onTestFinished(() => socket.destroy());
      socket.setTimeout(PATIENCE, () => reject(new Error(`timeout after ${JSON.stringify(text)}`)));
      socket
        .on('error', reject)
        .on('end', () => reject(new Error(`ended after ${JSON.stringify(text)}`)));
      socket.on('data', (bytes) => {
        text += bytes;
        if (/^done.*\n/.test(text)) resolve(text);
      });
      socket.write(`${MARK}\n`);
    });

  async function inRedis() {
    const control = ioredis(redisServer.port);
    await control.del(MARK);
    return { port: redisServer.port, stored: () => control.mget(MARK) };
  }

  async function inPostgres() {
    const control = await pgClient(postgresServer.port);
    await control.query(`drop table if exists ${MARK}; create table ${MARK} (n int)`);
    return {
      port: postgresServer.port,
      stored: async () => (await control.query(`table ${MARK}`)).rowCount,
    };
  }

  const inMysql = () =>
    counter((count) => {
      const server = mysql.createServer().on('connection', (connection) => {
        connection.on('error', () => {});
        connection.serverHandshake({
          protocolVersion: 10,
          serverVersion: '8',
          connectionId: 1,
          statusFlags: 2,
          characterSet: 8,
          capabilityFlags: 0xf7ff,
          authCallback: (_, done) => done(null),
        });
        connection.on('query', () => {
          count.runs++;
          connection.sequenceId = 1;
          connection.writeOk();
        });
      });
      return server._server;
    });

  const timed = (promise) =>
    Promise.race([
      promise,
      new Promise((_, reject) => setTimeout(reject, PATIENCE, new Error('no reply'))),
    ]);

  const asTcp = (port, effect) =>
    rule(
      tcp(`*:${port}`),
      when(async (call) => (await call.text()).includes(MARK), effect),
    );
  const asRedis = (_, effect) => rule(redis({ command: 'INCR' }), effect);
  const asPostgres = (_, effect) => rule(postgres({ sql: 'insert *' }), effect);
  const INSERT = `insert into ${MARK} values (1)`;

  const CLIENTS = {
    net: {
      origin: lines,
      scheme: 'tcp',
      match: asTcp,
      ask: (port) => askLine(net.connect(port, host)),
    },
    tls: {
      origin: lines,
      isSecure: true,
      match: asTcp,
      ask: (port) => askLine(tls.connect({ port, host, ca: identity.cert })),
    },
    ioredis: {
      origin: inRedis,
      scheme: 'redis',
      match: asRedis,
      async ask(port) {
        const client = ioredis(port, { lazyConnect: true, commandTimeout: PATIENCE });
        await client.connect();
        return client.incr(MARK);
      },
    },
    redis: {
      origin: inRedis,
      scheme: 'redis',
      match: asRedis,
      ask: async (port) => timed((await nodeRedis(port)).incr(MARK)),
    },
    pg: {
      origin: inPostgres,
      scheme: 'postgres',
      match: asPostgres,
      ask: async (port) =>
        (await (await pgClient(port, { query_timeout: PATIENCE })).query(INSERT)).rowCount,
    },
    'postgres.js': {
      origin: inPostgres,
      scheme: 'postgres',
      match: asPostgres,
      async ask(port) {
        const sql = pgJs(port, { connect_timeout: 1, backoff: () => 100 });
        await Promise.race([
          sql`select 1`,
          new Promise((_, reject) => setTimeout(reject, 1500, new Error('no session'))),
        ]);
        return (await timed(sql.unsafe(INSERT))).count;
      },
    },
    mysql2: {
      origin: inMysql,
      scheme: 'tcp',
      match: asTcp,
      async ask(port) {
        const connection = mysql.createConnection({ host, port, user: 'u' }).on('error', () => {});
        onTestFinished(() => connection.stream.destroy());
        await connection.promise().connect();
        return (await connection.promise().query({ sql: INSERT, timeout: PATIENCE }))[0]
          .affectedRows;
      },
    },
  };

  /** Passes all on, but for what `plan` does to the marked request or its reply. */
  function relay(port, isSecure, { instead, onReply } = {}) {
    return serve((plain) => {
      const client = isSecure ? new tls.TLSSocket(plain, { isServer: true, ...identity }) : plain;
      const server = net.connect(port, host).on('error', () => {});
      let stage = 'before';
      Object.assign(client, { reset: () => plain.resetAndDestroy() });
      client.on('error', () => {}).on('close', () => server.destroy());
      client.on('data', (bytes) => {
        const isMarked = stage === 'before' && bytes.includes(MARK) && (instead ?? onReply);
        if (isMarked) stage = instead ? 'over' : 'sent';
        if (isMarked && instead) instead(client);
        else if (stage !== 'over') server.write(bytes);
      });
      server.on('data', (bytes) => {
        if (stage === 'before') client.write(bytes);
        if (stage !== 'sent') return;
        stage = 'over';
        onReply(client, bytes);
      });
    });
  }

  const withoutPorts = (result) =>
    JSON.parse(JSON.stringify(result).replace(/:\d{4,5}\b/g, ':port'));

  describe.for(Object.entries(CLIENTS))(
    'through %s',
    ([, { origin, scheme, isSecure, match, ask }]) => {
      async function attempt(reach) {
        const { port, stored } = await origin();
        const result = await outcome(ask(await reach(port)));
        return withoutPorts({ ...result, stored: await stored() });
      }

      it.for(Object.entries(ON_REQUEST))(
        '%s is as the real one, and leaves the same data',
        async ([, [plan, effect]]) => {
          const real = await attempt(async (port) => (await relay(port, isSecure, plan)).port);
          expect(real.message).toBeDefined();
          for (const [place, apply] of Object.entries(PLACES).reverse()) {
            if (!scheme && place === 'in the proxy') continue;
            let chaos;
            const injected = await attempt(async (behind) => {
              // TLS ends at a relay that does no harm.
              const port = isSecure ? (await relay(behind, true)).port : behind;
              chaos = scenario([match(port, effect)]);
              return apply(chaos, scheme, port);
            });
            expect(injected, place).toEqual(real);
            expect(chaos.stats()[0].injected).toBe(1);
          }
        },
      );

      it('a call that no rule strikes is as it is without Mishap', async () => {
        const healthy = async (port) => (isSecure ? (await relay(port, true)).port : port);
        const bare = await attempt(healthy);
        expect(bare).toHaveProperty('value');
        const said = warnings();
        const chaos = scenario([
          rule(redis(), () => {}),
          rule(postgres(), () => {}),
          rule(tcp(), () => {}),
        ]);
        using _ = patchNet(chaos);
        expect(await attempt(healthy)).toEqual(bare);
        expect(chaos.journal()).not.toEqual([]);
        expect(said).toEqual([]);
      });

      const ON_CONNECT = {
        refused: async () => ({ port: Number(await freePort()) }),
        closed: () => serve((socket) => socket.resume().end()),
        reset: () => serve((socket) => setTimeout(() => socket.resetAndDestroy(), 50)),
      };

      it.for(Object.entries(ON_CONNECT))(
        '%s at the connect is as the real one, with no server there',
        async ([kind, listener]) => {
          const real = withoutPorts(await outcome(ask((await listener()).port)));
          const port = Number(await freePort());
          using _ = patchNet(
            scenario([rule(all(tcp(`*:${port}`), method('CONNECT')), crash(kind))]),
          );
          expect(withoutPorts(await outcome(ask(port)))).toEqual(real);
        },
      );
    },
  );

  it('is an AggregateError for a refusal by a name with two addresses, as the real one is', async () => {
    const port = Number(await freePort());
    const addresses = [host, '127.0.0.2'].map((address) => ({ address, family: 4 }));
    async function refusal() {
      const [error] = await once(
        net.connect({
          port,
          host: 'db',
          lookup: (_, __, done) => setImmediate(done, null, addresses),
        }),
        'error',
      );
      return [
        error.constructor.name,
        error.code,
        error.errors.map((one) => ({ ...one, message: one.message })),
      ];
    }
    const real = await refusal();
    const server = net.createServer().listen(port, host);
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const chaos = scenario([rule(tcp('db'), crash('refused'))]);
    using _ = patchNet(chaos);
    expect(await refusal()).toEqual(real);
    expect(real[0]).toBe('AggregateError');
    expect(chaos.stats()[0].injected).toBe(1);
  });
});
