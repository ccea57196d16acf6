import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { fakeAws } from '../../../../tests/support/aws.ts';
import {
  allGet,
  failing,
  push,
  startReplica,
  statusesOf,
} from '../../../../tests/support/fleet.ts';
import { controlAt, eventually, mishap, scratch } from '../../../../tests/support/processes.ts';
import { createRedis, freePort, redisPath } from '../../../../tests/support/redis.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const read = (file) => readFileSync(file, 'utf8');
const DOCUMENT = `# Mine\n${failing(503)}\n`;
const FORGETS = { stored: false, warning: expect.stringContaining('A restart will forget') };

/** An app under `mishap run --control`. `status` makes it call once. */
async function runApp(source) {
  const script = `process.stdin.on('end', process.exit).on('data', () =>
    fetch('${origin.at('ok').url}').then((r) => console.log('status ' + r.status)))`;
  const run = mishap(['run', '-s', source, '--control', '--', process.execPath, '-e', script]);
  onTestFinished(() => void run.child.stdin.end());
  const api = controlAt((await run.printed(/http:\S+#token=\S+/))[0]);
  async function status() {
    run.output.stdout = '';
    run.child.stdin.write('\n');
    return Number((await run.printed(/status (\d+)/))[1]);
  }
  await status();
  return { ...run, api, status, end: () => run.child.stdin.end() && run.done };
}

describe('under --control', () => {
  it('a stop and an edit go into the file, and outlive a restart', async () => {
    const file = scratch().write('chaos.yaml', DOCUMENT);
    const first = await runApp(file);
    await first.api('PUT', '/api/scenario', DOCUMENT.replace('503', '429'));
    await eventually(first.status).toBe(429);
    const { stop, blind } = await first.api('POST', '/api/disable');
    expect([stop, blind]).toMatchObject([{ stored: true, processes: 1 }, false]);
    await first.end();
    expect(read(file)).toBe(`${DOCUMENT.replace('503', '429')}enabled: false\n`);

    const second = await runApp(file);
    expect([await second.status(), second.output.stderr]).toEqual([
      200,
      expect.stringContaining('holds a stop'),
    ]);
    await second.api('POST', '/api/enable');
    await eventually(second.status).toBe(429);
  });

  it("the panel's stop is ended by mishap resume, and mishap stop shows in the panel", async () => {
    const file = scratch().write('chaos.yaml', DOCUMENT);
    const { api, status } = await runApp(file);
    await api('POST', '/api/disable');
    expect((await mishap(['resume', file]).done).code).toBe(0);
    await eventually(status).toBe(503);
    expect((await mishap(['stop', file]).done).code).toBe(0);
    await eventually(status).toBe(200);
    expect((await api('GET', '/api/state')).stop).toMatchObject({ stored: true });
  });

  it.for([
    ['the panel', ({ api }) => api('POST', '/api/disable')],
    ['mishap stop', ({ file }) => mishap(['stop', file]).done],
  ])('a stop by %s outlasts an older copy that an editor saves', async ([, stop]) => {
    const file = scratch().write('chaos.yaml', DOCUMENT);
    const { api, status, output } = await runApp(file);
    await stop({ api, file });
    await eventually(status).toBe(200);
    const injected = async () => (await api('GET', '/api/state')).rules[0].injected;
    const before = await injected();
    const edited = DOCUMENT.replace('503', '429');
    writeFileSync(file, edited);
    await eventually(async () => {
      expect(await status()).toBe(200);
      return read(file);
    }).toBe(`${edited}enabled: false\n`);
    expect(await injected()).toBe(before);
    expect(output.stderr).toContain('was saved without its stop');

    writeFileSync(file, edited);
    await eventually(status).toBe(429);
    await stop({ api, file });
    await eventually(status).toBe(200);
    await mishap(['resume', file, '--for', '10m']).done;
    await eventually(status).toBe(429);
  });

  it.for([
    'rules:\n  - match: /**\n    effects: { status: 503 } # mine\n',
    '{ rules: [{ match: /**, effects: [{ status: 503 }] }] }',
    '// Mine\n{ "rules": [{ "match": "/**", "effects": [{ "status": 503 }] }] }',
  ])('mishap resume --for is not taken for an older copy of %j', async (text) => {
    const file = scratch().write('chaos.yaml', text);
    const { status } = await runApp(file);
    await mishap(['stop', file]).done;
    await eventually(status).toBe(200);
    await mishap(['resume', file, '--for', '10m']).done;
    await eventually(status).toBe(503);
  });

  it.for(['from the start', 'later'])(
    'a file that is read-only %s still lets it stop and resume, and it says so',
    async (when) => {
      const file = scratch().write('chaos.yaml', DOCUMENT);
      if (when !== 'later') chmodSync(file, 0o444);
      const { api, status } = await runApp(file);
      chmodSync(file, 0o444);
      expect(await api('POST', '/api/disable')).toMatchObject({
        status: 200,
        killed: true,
        stop: FORGETS,
      });
      await eventually(status).toBe(200);
      await api('POST', '/api/enable');
      await eventually(status).toBe(503);
      expect(read(file)).toBe(DOCUMENT);
    },
  );

  it('a document on the command line cannot store a stop, and it says so', async () => {
    const { api } = await runApp(failing(503));
    expect((await api('POST', '/api/disable')).stop).toMatchObject(FORGETS);
  });

  it('mishap serve writes its stop too', async () => {
    const file = scratch().write('chaos.yaml', DOCUMENT);
    const server = mishap(['serve', '-s', file, '--port', '0', '--control']);
    const api = controlAt((await server.printed(/http:\S+#token=\S+/))[0]);
    expect((await api('POST', '/api/disable')).stop).toEqual({
      stored: true,
      confirmed: 1,
      processes: 1,
    });
    expect(read(file)).toBe(`${DOCUMENT}enabled: false\n`);
  });
});

describe('mishap stop and mishap resume', () => {
  it.for([
    ['valid', DOCUMENT],
    ['broken', 'rules:\n  - match: [\n'],
    ["written for the user's own effects", 'rules: [{ match: /a, effects: [mine] }]\n'],
  ])('stop a file that is %s, and keep its text', async ([, text]) => {
    const file = scratch().write('chaos.yaml', text);
    for (const _ of ['once', 'again']) {
      expect(await mishap(['stop', file]).done).toMatchObject({
        code: 0,
        stdout: `Stopped ${file}: stored, but no process can confirm it\n`,
      });
      expect(read(file)).toBe(`${text}enabled: false\n`);
    }
  });

  it('fail, and change nothing, where a stop cannot be stored', async () => {
    const { folder, write } = scratch();
    const [locked, other] = [write('locked.yaml', DOCUMENT), write('package.json', '{"name":"a"}')];
    chmodSync(locked, 0o444);
    const down = `redis://:SECRET@127.0.0.1:${await freePort()}`;
    for (const source of [
      locked,
      other,
      `${folder}/none.yaml`,
      down,
      origin.urls.http,
      failing(503),
    ]) {
      const { code, stdout, stderr } = await mishap(['stop', source]).done;
      expect([code, stdout, stderr]).toEqual([1, '', expect.stringContaining('is not stored')]);
      expect(stderr).not.toContain('SECRET');
    }
    expect([read(locked), read(other), (await mishap(['resume', down]).done).code]).toEqual([
      DOCUMENT,
      '{"name":"a"}',
      1,
    ]);
  });

  it('do not call it a resume when the time limit has passed', async () => {
    const text = `expires: 2020-01-01T00:00:00Z\nenabled: false\n${DOCUMENT}`;
    const file = scratch().write('chaos.yaml', text);
    const { code, stderr } = await mishap(['resume', file]).done;
    expect([code, stderr, read(file)]).toEqual([1, expect.stringContaining('--for 10m'), text]);
    const before = Date.now();
    expect((await mishap(['resume', file, '--for', '10m']).done).code).toBe(0);
    const [, expires] = /^expires: (.*)\nenabled: true\n# Mine/.exec(read(file));
    expect(Date.parse(expires)).toBeGreaterThanOrEqual(before + 600_000);
  });

  it.skipIf(!redisPath)('switch a fleet, and count the processes that confirm', async () => {
    const redis = await createRedis();
    await redis.up();
    await push(redis.url, failing(503));
    const replicas = [1, 2].map(() => startReplica(redis.url, origin.at('ok').url));
    await allGet(replicas, 503);
    const said = async (...args) => (await mishap([...args, redis.url]).done).stdout;

    replicas[1].child.kill('SIGSTOP');
    expect(await said('stop')).toMatch(/stored, confirmed by [01] of [12] process/);
    replicas[1].child.kill('SIGCONT');
    await eventually(() => said('stop')).toContain('stored, confirmed by 2 of 2 processes');
    await push(redis.url, failing(429));
    expect(await statusesOf(replicas)).toEqual([200, 200]);
    await eventually(() => said('resume', '--for', '10m')).toMatch(/until .*confirmed by 2 of 2/);
    await allGet(replicas, 429);
  });

  it('switch a parameter, whose stop a push does not undo', async () => {
    const aws = await fakeAws();
    aws.set('/chaos', DOCUMENT);
    const stored = () => aws.parameters.get('/chaos').Value;
    expect((await mishap(['stop', 'ssm:/chaos']).done).code).toBe(0);
    await push('ssm:/chaos', `${failing(429)}\n`);
    expect(stored()).toBe(`${failing(429)}\nenabled: false\n`);
    expect((await mishap(['resume', 'ssm:/chaos']).done).code).toBe(0);
    expect(stored()).toBe(`${failing(429)}\nenabled: true\n`);
  });
});
