import * as m from '@mishap/core';
import { startServer } from '@mishap/proxy';
import { describe, expect, it, vi } from 'vitest';
import { only } from '../../../tests/support/calls.ts';
import { mishap, scratch, start } from '../../../tests/support/processes.ts';
import { findProgram } from '../../../tests/support/programs.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const path = findProgram(['curl'], 'Install it (apt-get install curl).');
const origin = useOrigin();
const curl = (...args) => start(path, ['--silent', '--noproxy', '*', ...args]).done;

describe.skipIf(!path)('curl', () => {
  describe.for(['a server', 'a proxy'])('against %s', (mode) => {
    const serve = (chaos, options) =>
      startServer(chaos, { ...(mode === 'a proxy' && { upstream: origin.urls.http }), ...options });

    it.for([
      ['a reset', m.crash('reset'), 56],
      ['a close', m.crash('closed'), 52],
      ['garbage', m.crash('garbage'), 1],
      ['a truncation', m.truncate(2), 18],
      ['a reset in the body', m.truncate(2, { how: 'reset' }), 56],
      ['a cut in the upload', m.truncate(2, { direction: 'request' }), 52],
      ['a lost response', m.afterResponse(m.crash()), 56],
    ])('exits on %s with its own code', async ([, effect, code]) => {
      await using server = await serve(only(effect));
      expect((await curl('--data', 'order=1', `${server.url}/ok`)).code).toBe(code);
    });

    it('exits with 28 on a hang', async () => {
      await using server = await serve(only(m.hang()));
      expect((await curl('--max-time', '0.3', `${server.url}/ok`)).code).toBe(28);
    });

    it('exits with 60 on the certificate until it trusts it, and then with 56 on a reset', async () => {
      await using server = await serve(only(m.nth(2, m.crash())), { tls: 'self-signed' });
      const trust = ['--cacert', scratch().write('ca.pem', server.certificate)];
      const codes = [];
      for (const args of [[], trust, trust])
        codes.push((await curl(...args, `${server.url}/ok`)).code);
      expect(codes).toEqual([60, 0, 56]);
    });

    it('gets through after times(3, …)', async () => {
      await using server = await serve(only(m.times(3, m.crash())));
      const codes = [];
      for (let i = 0; i < 4; i++) codes.push((await curl(`${server.url}/ok`)).code);
      expect([codes, server.stats()]).toEqual([
        [56, 56, 56, 0],
        { connections: 4, requests: 4, successes: 1 },
      ]);
    });
  });

  it('meets a reset in place of a kind that a server cannot cause, with one warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await using server = await startServer(only(m.crash('dns')));
    expect([(await curl(server.url)).code, (await curl(server.url)).code]).toEqual([56, 56]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("cannot cause crash('dns')")]]);
  });

  it('meets the faults that mishap serve is given as flags', async () => {
    const run = mishap([
      'serve',
      '--port',
      '0',
      '--status',
      '503',
      '--latency',
      '1ms',
      '--times',
      '1',
      '--json',
    ]);
    const [url] = await run.printed(/http:\S+\d/);
    expect([(await curl('--fail', url)).code, (await curl('--fail', url)).code]).toEqual([22, 0]);
    run.child.kill('SIGTERM');
    const { code, stdout, stderr } = await run.done;
    expect([code, JSON.parse(stdout).status, stderr]).toEqual([
      0,
      503,
      expect.stringContaining('2 requests, 1 successful'),
    ]);
  });

  it('meets the rules that mishap proxy reloads, which logs each fault', async () => {
    const { write } = scratch();
    const file = write('chaos.yaml', 'rules: []');
    const run = mishap([
      'proxy',
      '--port',
      '0',
      '--upstream',
      origin.urls.http,
      '--scenario',
      file,
    ]);
    const [url] = await run.printed(/http:\S+\d/);
    expect((await curl(`${url}/ok`)).stdout).toHaveLength(100);
    write('chaos.yaml', 'rules: [{ name: cut, match: /ok, effects: [{ truncate: 5 }] }]');
    await expect.poll(async () => (await curl(`${url}/ok`)).code, { timeout: 10_000 }).toBe(18);
    await run.printed(/Z GET \/ok → 200 {2}\[cut\] truncate response at 5 bytes/);
  });
});
