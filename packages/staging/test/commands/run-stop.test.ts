import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { failing } from '../../../../tests/support/fleet.ts';
import { controlAt, eventually, mishap, scratch } from '../../../../tests/support/processes.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const node = (script) => ['--', process.execPath, '-e', script];
const ask = () => `fetch('${origin.at('ok').url}').then((r) => console.log(r.status))`;

describe('mishap run', () => {
  it("a stop ends the app's waits and resets its hung calls, and each process confirms it", async () => {
    const scenario =
      'rules: [{ match: /hang, effects: [hang] }, { match: /ok/**, effects: [{ latency: 1h }, crash] }]';
    const script = `require('http').get('${origin.urls.http}/hang').on('error', (e) => console.log(e.code));
      ${ask()}; setInterval(() => {}, 1e3);
      require('child_process').spawn(process.execPath, ['-e', 'console.log("child", process.pid); process.stdin.resume()']).stdout.pipe(process.stdout);`;
    const run = mishap(['run', '-s', scenario, '--control', ...node(script)]);
    const api = controlAt((await run.printed(/http:\S+/))[0]);
    const child = Number((await run.printed(/child \D*(\d+)\D*\n/))[1]);
    await eventually(() => api('GET', '/api/state')).toMatchObject({
      rules: [{ injected: 1 }, { injected: 1 }],
    });
    process.kill(child, 'SIGSTOP');
    await api('POST', '/api/disable');
    const stop = async () => (await api('GET', '/api/state')).stop;
    await eventually(stop).toMatchObject({ confirmed: 1, processes: 2 });
    process.kill(child, 'SIGCONT');
    await eventually(stop).toMatchObject({ confirmed: 2, processes: 2 });
    await run.printed(/ECONNRESET/);
    await run.printed(/^200$/m);
    run.child.kill('SIGTERM');
    await run.done;
  });

  it('--for ends the faults, and the app goes on', async () => {
    const scenario = 'rules: [{ match: /**, effects: [{ latency: 1h }] }]';
    const { code, stdout, stderr } = await mishap([
      'run',
      '-s',
      scenario,
      '--for',
      '1s',
      ...node(ask()),
    ]).done;
    expect([code, stdout, stderr]).toEqual([0, '200\n', expect.stringContaining('faults end at')]);
    expect(
      (await mishap(['run', '-s', scenario, '--for', '10', ...node('')]).done).stderr,
    ).toContain('needs a unit, like 10s or 10m');
  });

  it.for([
    [[], '503\n200\n'],
    [['--allow-production'], '503\n503\n'],
  ])('with %j, holds the guard for an app that sets NODE_ENV itself', async ([flags, expected]) => {
    const script = `${ask()}.then(() => { process.env.NODE_ENV = 'production'; return ${ask()} })`;
    expect((await mishap(['run', '-s', failing(503), ...flags, ...node(script)]).done).stdout).toBe(
      expected,
    );
  });

  it('says once that it is inert, and names its flags', async () => {
    const env = { NODE_ENV: 'production' };
    const args = ['run', '-s', failing(503), '--for', '1m', ...node(ask())];
    const { stderr } = await mishap(args, { env }).done;
    expect(stderr).not.toContain('faults end at');
    expect(stderr.match(/.*inert.*/g)).toEqual([expect.stringContaining('--allow-production')]);
    const short = await mishap(['run', '-s', failing(503), '--lease', '1ms', ...node('')]).done;
    expect(short.stderr).toContain('mishap: --lease must be');
  });

  it('says why no rule matched under MISHAP=off', async () => {
    const args = ['run', '-s', failing(503), ...node(ask())];
    const { stderr } = await mishap(args, { env: { MISHAP: 'off' } }).done;
    expect(stderr).toContain('never matched\nmishap: faults were off, because of MISHAP=off');
  });

  it("keeps the app's exit code when stderr is closed, and when the report cannot be written", async () => {
    const closed = mishap(['run', '-s', failing(503), ...node('process.exit(7)')]);
    closed.child.stderr.destroy();
    const folder = join(scratch().folder, 'reports');
    mkdirSync(folder);
    const script = `require('fs').rmSync('${folder}', { recursive: true }); process.exit(7)`;
    const lost = await mishap([
      'run',
      '-s',
      failing(503),
      '--report',
      join(folder, 'a.html'),
      ...node(script),
    ]).done;
    expect([(await closed.done).code, lost.code, lost.stderr]).toEqual([
      7,
      7,
      expect.stringContaining('cannot write'),
    ]);
  });
});

it.for([['serve'], ['proxy', '--upstream']])('mishap %s takes --for', async (words) => {
  const args = words.length > 1 ? [...words, origin.urls.http] : words;
  const server = mishap([...args, '--port', '0', '--latency', '1h', '--for', '1s']);
  const [, url] = await server.printed(/listening on (http:[\d/.:]+)/);
  expect((await fetch(`${url}/ok`)).status).toBe(200);
});

it("mishap proxy does not echo an upstream's token", async () => {
  const { stderr } = await mishap(['proxy', '--upstream', 'http://a.test/?token=SECRET']).done;
  expect([stderr.includes('--upstream must be'), stderr.includes('SECRET')]).toEqual([true, false]);
});

it('mishap check warns of a regex with a backreference', async () => {
  const file = scratch().write(
    'chaos.yaml',
    'rules:\n  - match: { path: { regex: ^/(a+)\\1$ } }\n    effects: [hang]\n',
  );
  expect(await mishap(['check', file]).done).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/chaos.yaml:2:5: warning: the regex .* has a backreference/),
  });
});
