import * as m from '@mishap/core';
import { loadScenario } from '@mishap/staging/config';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DOCUMENT, hit, open } from './open.ts';

describe.for([
  ['a document', () => loadScenario(DOCUMENT)],
  ['rules in code', () => m.scenario([m.rule('/**', m.status(503))])],
])('with %s', ([, make]) => {
  async function control() {
    const opened = await open(await make());
    onTestFinished(opened.close);
    const post = async (path, body) => (await opened.call('POST', `/api/${path}`, body)).json();
    return { ...opened, post };
  }

  it('a stop is confirmed, says that a restart will forget it, and a second one changes nothing', async () => {
    const { chaos, post } = await control();
    await post('disable');
    expect(await post('disable')).toMatchObject({
      killed: true,
      stop: {
        stored: false,
        confirmed: 1,
        processes: 1,
        warning: expect.stringContaining('A restart will forget'),
      },
    });
    expect([await hit(chaos), (await post('enable')).stop]).toEqual([undefined, undefined]);
  });

  it('faults run for a time, and then end by themselves', async () => {
    const { chaos, post } = await control();
    await post('disable');
    const before = Date.now();
    const { enabled, expires } = await post('enable', { for: '10m' });
    expect([enabled, Date.parse(expires) >= before + 600_000]).toEqual([true, true]);
    expect((await post('limit', { for: null })).expires).toBeUndefined();
    await post('limit', { for: '20ms' });
    await expect.poll(() => chaos.enabled).toBe(false);
    expect((await post('enable', { for: null })).enabled).toBe(true);
  });

  it('setting a time limit resumes nothing', async () => {
    const { post } = await control();
    await post('disable');
    expect(await post('limit', { for: '1h' })).toMatchObject({ enabled: false, killed: true });
  });

  it.for([{ for: 'soon' }, { for: 0 }, { for: '1000h' }, { fro: '1m' }, '10m'])(
    'a resume with %j is refused',
    async (body) => {
      const { chaos, post, call } = await control();
      await post('disable');
      const { status, text } = await call('POST', '/api/enable', body);
      expect([status, text.includes('10m'), chaos.enabled]).toEqual([400, true, false]);
    },
  );
});
