import { join } from 'node:path';
import { rule, scenario } from '@mishap/core';
import { patchNet, redis, redisError, tcp } from '@mishap/node/net';
import { loadScenario } from '@mishap/staging/config';
import { describe, expect, it, onTestFinished } from 'vitest';
import { dial, host } from '../support/links.ts';
import { controlAt, eventually, mishap, scratch, start, TESTS } from '../support/processes.ts';
import { redisPath } from '../support/redis.ts';
import { useRedis } from '../support/use-databases.ts';

const OOM = `rules:
  - match: { redis: { command: [SET, INCR], key: 'cart:*' } }
    effects: [{ redisError: OOM }]
`;

describe.skipIf(!redisPath)('with a real Redis', () => {
  const server = useRedis();

  async function proxy(...flags) {
    const command = mishap([
      'proxy',
      '--upstream',
      `redis://:secret@${host}:${server.port}/0`,
      '--port',
      '0',
      ...flags,
    ]);
    const [, port] = await command.printed(/listening on redis:\/\/127.0.0.1:(\d+)/);
    const cli = async (...words) =>
      (
        await start(join(redisPath, '../redis-cli'), ['-h', host, '-p', port, ...words]).done
      ).stdout.trim();
    return { command, port: Number(port), cli };
  }

  it('mishap proxy serves redis-cli from a file that is reloaded, and logs each fault', async () => {
    const { write } = scratch();
    const { command, cli } = await proxy('--scenario', write('mishap.yaml', OOM));
    expect([await cli('SET', 'cart:17', 'x'), await cli('-3', 'SET', 'other', 'x')]).toEqual([
      expect.stringMatching(/^OOM command not allowed/),
      'OK',
    ]);
    await command.printed(/redis 127.0.0.1:\d+ SET cart:\* → OOM/);
    write('mishap.yaml', 'rules: []');
    await eventually(() => cli('SET', 'cart:17', 'x')).toBe('OK');
    await cli('CLUSTER', 'SLOTS');
    await command.printed(/addresses that bypass the proxy/);
    command.child.kill('SIGINT');
    const { code, stderr } = await command.done;
    expect(code).toBe(0);
    expect(stderr).not.toContain('secret');
  });

  it('mishap proxy takes simple flags, and says when no rule names the protocol', async () => {
    const { cli } = await proxy('--crash', 'closed', '--times', '1');
    expect([await cli('PING'), await cli('PING')]).toEqual(['', 'PONG']);
    await (await proxy('--scenario', 'rules: [{ match: /**, effects: [hang] }]')).command.printed(
      /no rule sees this traffic yet/,
    );
  });

  it('the control API lists connections, writes to them between replies, and closes them', async () => {
    const { command, port } = await proxy(
      '--control',
      '--scenario',
      'rules: [{ match: redis, effects: [{ stall: [3, 1h] }] }]',
    );
    const api = controlAt((await command.printed(/control panel at (\S+)/))[1]);
    const peers = [await dial(port), await dial(port)];
    await eventually(async () => (await api('GET', '/api/connections')).connections).toHaveLength(
      2,
    );
    const { connections } = await api('GET', '/api/connections');
    expect(connections).toEqual(
      peers.map(({ socket }) => ({
        id: expect.any(Number),
        protocol: 'redis',
        client: `${host}:${socket.localPort}`,
        server: `redis://${host}:${server.port}`,
      })),
    );

    const PUSH = '>1\r\n+moving\r\n';
    peers[0].socket.write('PING\r\n');
    await peers[0].read(3);
    await api('POST', '/api/connections/write?encoding=base64', btoa(PUSH));
    expect([peers[0].text, await peers[1].read(PUSH.length)]).toEqual(['+PO', PUSH]);
    await api('PATCH', '/api/rules/@0', '{"enabled":false}');
    await api('POST', `/api/connections/${connections[0].id}/write`, ':1\r\n');
    expect(await peers[0].read(11 + PUSH.length)).toBe(`+PONG\r\n${PUSH}:1\r\n`);

    expect(
      await api('POST', '/api/connections/write?encoding=base64', 'not base64!'),
    ).toMatchObject({ status: 400 });
    expect(await api('DELETE', '/api/connections/99')).toMatchObject({ status: 404 });
    await api('DELETE', `/api/connections/${connections[1].id}?how=reset`);
    expect(await api('DELETE', '/api/connections')).toMatchObject({
      connections: [connections[0]],
    });
    expect(await Promise.all(peers.map(({ ended }) => ended))).toEqual(['closed', 'ECONNRESET']);
  });

  it('mishap run strikes an unchanged program', async () => {
    const program = `const client = new (require('ioredis').Redis)(${server.port}, '${host}');
      client.incr('cart:1').catch(({ message }) => console.log(message)).finally(() => client.quit());`;
    const { stdout, stderr } = await mishap([
      'run',
      '--scenario',
      OOM,
      '--',
      process.execPath,
      '-e',
      program,
    ]).done;
    expect(stdout).toMatch(/^OOM /);
    expect(stderr).toMatch(/1 fault in 1 matched call.*\n.*: 1 of 1\n$/);
  });

  it("Mishap's own connection to Redis is never struck, even if it was open before the patch", async () => {
    const source = `redis://${host}:${server.port}?key=own`;
    const push = (text) => mishap(['push', scratch().write('a.yaml', text), source]).done;
    expect(await push('rules: []')).toMatchObject({ code: 0 });
    const followed = await loadScenario(source, { watch: true });
    onTestFinished(() => followed.close());
    const chaos = scenario([rule(redis(), redisError('OOM')), rule(tcp(), redisError('OOM'))]);
    using net = patchNet(chaos);
    await push(OOM);
    await eventually(() => followed.rules).toHaveLength(1);
    expect([chaos.journal(), net.disconnect(tcp())]).toEqual([[], 0]);
  });
});

describe('a document', () => {
  const run = (...args) => mishap(args).done;
  const FILE = join(TESTS, 'repository/fixtures/document-v1-protocols.yaml');

  it('with every word for the other protocols passes check', async () => {
    expect(await run('check', FILE)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('0 warnings'),
    });
  });

  it.for([
    ['{ match: { tcp: 6379 }, effects: [hang] }', "'*:6379'"],
    ['{ match: postgres, effects: [{ postgresError: 4001 }] }', 'five characters'],
  ])('is refused for the number in %s', async ([text, hint]) => {
    expect(await run('check', scratch().write('a.yaml', `rules: [${text}]`))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(hint),
    });
  });

  it('gets a warning for an effect that means nothing there, and for a rule that is really hidden', async () => {
    const file = scratch().write(
      'a.yaml',
      `rules:
  - { match: always, effects: [{ redisError: OOM }] }
  - { match: { tcp: 'db:*' }, effects: [{ afterResponse: { status: 503 } }] }
  - { match: redis, effects: [hang] }
  - { match: { redis: { command: GET } }, effects: [redisNil] }
`,
    );
    expect((await run('check', file)).stderr.replaceAll(file, '').trim().split('\n')).toEqual([
      expect.stringMatching(/^:5:.* never runs, because "redis\(\)"/),
      expect.stringMatching(/^:2:.*redisError means nothing for http calls.*write match: redis$/),
      expect.stringMatching(/^:3:.*status means nothing for tcp calls/),
    ]);
  });

  it.for([
    ['SET', 'redis://cache/cart:1', 'carts'],
    ['UPDATE', 'postgres://db/update accounts set n = 1', 'conflicts'],
    ['CONNECT', 'tcp://db:5432', 'short-lived'],
    ['A', 'dns://api.example.com', 'names'],
    ['GET', 'redis://other/x', undefined],
  ])('is explained for %s %s', async ([method, target, name]) => {
    expect((await run('explain', FILE, method, target)).stdout).toContain(
      name ? `"${name}" runs` : 'No rule matches',
    );
  });
});
