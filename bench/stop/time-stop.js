import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../dist/cli/src/bin.mjs', import.meta.url));
const CALLS = 64;

/** Every effect that a document can name, set to wait as long or to work as hard as it can. */
export const EFFECTS = {
  latency: '{ latency: 1h }',
  jitter: '{ jitter: [1h, 2h] }',
  longTail: '{ longTail: { median: 1h, p99: 2h } }',
  hang: 'hang',
  status: '{ status: 503 }',
  json: '{ json: [200, {}] }',
  respond: '{ respond: { body: text } }',
  rateLimit: '{ rateLimit: { limit: 1, per: 1h } }',
  crash: 'crash',
  throttle: '{ throttle: { rate: 1, burst: 1 GB } }',
  truncate: '{ truncate: 1 }',
  stall: '{ stall: 1 }',
  slice: '{ slice: 1 }',
  corrupt: '{ corrupt: 100% }',
  editHeaders: '{ editHeaders: { response: { keep: [] } } }',
  duplicate: '{ duplicate: 3 }',
  afterResponse: '{ afterResponse: [hang] }',
  slow3g: 'slow3g',
  fast4g: 'fast4g',
  offline: 'offline',
  overloaded: 'overloaded',
};

async function printed(stream, pattern) {
  let text = '';
  for (;;) {
    text += (await once(stream, 'data'))[0];
    const found = pattern.exec(text);
    if (found) return found;
  }
}

async function startRedis(children) {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const redis = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
  children.push(redis);
  await printed(redis.stdout, /Ready to accept/);
  return `redis://127.0.0.1:${port}`;
}

/** From the request to `mishap panel` until another process, which is at full load, is free of faults. */
export async function timeStop({ origin, effect, source: kind, rules }) {
  const folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  const file = join(folder, 'chaos.yaml');
  const others = Array.from(
    { length: rules - 1 },
    (_, n) => `  - { match: /other/${n}, effects: [crash] }\n`,
  );
  writeFileSync(
    file,
    `rules:\n${others.join('')}  - { match: /**, effects: [${EFFECTS[effect]}] }\n`,
  );
  const children = [];
  try {
    const source = kind === 'redis' ? await startRedis(children) : file;
    if (kind === 'redis') await once(spawn(process.execPath, [BIN, 'push', file, source]), 'exit');
    const panel = spawn(process.execPath, [BIN, 'panel', source]);
    const replica = fork(new URL('replica.js', import.meta.url), [
      source,
      `${origin}/medium`,
      CALLS,
    ]);
    children.push(panel, replica);
    const [[, url, token], [injecting]] = await Promise.all([
      printed(panel.stderr, /(http:\S+)\/#token=(\S+)\n/),
      once(replica, 'message'),
    ]);
    if (!injecting) throw new Error(`The replica is not injecting ${effect}`);
    await setTimeout(1000);

    const free = once(replica, 'message');
    const asked = Date.now();
    const headers = { authorization: `Bearer ${token}` };
    const answer = await fetch(`${url}/api/disable`, { method: 'POST', headers });
    if (!answer.ok) throw new Error(await answer.text());
    return { ms: (await free)[0] - asked, calls: CALLS };
  } finally {
    for (const child of children.reverse()) child.kill('SIGKILL');
    rmSync(folder, { recursive: true });
  }
}
