// What the table of dependencies says of real Redis and Postgres calls.

import { patchNet } from '@mishap/node/net';
import { loadScenario } from '@mishap/staging/config';
import { startControl } from '@mishap/staging/control';
import { describe, expect, it } from 'vitest';
import { dial, ioredis, pgClient } from '../support/links.ts';
import { controlAt } from '../support/processes.ts';
import { redisPath } from '../support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../support/use-databases.ts';

/** Makes the calls under these rules. Gives the rows of the table. */
async function rowsAfter(rules, connect, calls) {
  const chaos = await loadScenario(JSON.stringify({ rules }));
  await using control = await startControl(chaos);
  {
    using _ = patchNet(chaos);
    const send = await connect();
    for (const call of calls) await send(call);
  }
  const { dependencies } = await controlAt(control.panelUrl)('GET', '/api/traffic');
  return dependencies.flatMap(({ endpoints }) => endpoints);
}

/** Each call is a row of its own, and a rule made from that row must strike no other. */
async function checkRows(connect, calls) {
  const rows = await rowsAfter([], connect, calls);
  expect(rows.filter(({ method }) => method !== 'STARTUP')).toHaveLength(calls.length);
  for (const { method, path, match } of rows) {
    const after = await rowsAfter([{ match, effects: { latency: 1 } }], connect, calls);
    expect(after.filter(({ injected }) => injected)).toMatchObject([{ method, path, injected: 1 }]);
  }
}

describe.skipIf(!redisPath)('a rule made from a Redis row', () => {
  const server = useRedis();
  it('strikes that row alone', () =>
    checkRows(() => {
      const client = ioredis(server.port, { disableClientInfo: true });
      return (words) => client.call(...words.split(' '));
    }, [
      'GET 17',
      'GET cart:1',
      'GET Cart:1',
      'GET cart',
      'MGET cart:1 user:1',
      'MGET user:1 cart:1',
      'MGET 17 cart:1',
    ]));
});

describe.skipIf(!redisPath)('a delayed Redis call', () => {
  const server = useRedis();
  it('is booked as answered by the time that its client hears', async () => {
    const chaos = await loadScenario('rules: [{ match: redis, effects: { latency: 1 } }]');
    using _ = patchNet(chaos);
    const { socket } = await dial(server.port);
    socket.write('*1\r\n$4\r\nPING\r\n');
    const seen = await new Promise((resolve) => socket.on('data', () => resolve(chaos.journal())));
    expect(seen).toMatchObject([{ outcome: 'response' }]);
  });
});

describe.skipIf(!initdbPath)('a rule made from a Postgres row', () => {
  const server = usePostgres();
  it('strikes that row alone', () =>
    checkRows(async () => {
      const client = await pgClient(server.port);
      return (sql) => client.query(sql);
    }, [
      'select * from pg_am where oid = 1',
      'SELECT * FROM pg_am WHERE oid = 1',
      'select oid from pg_am where oid = 1',
      "select * from pg_am where oid = 1 and amname = 'x'",
      'select now()',
      'select now();',
    ]));
});
