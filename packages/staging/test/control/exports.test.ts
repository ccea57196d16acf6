import * as m from '@mishap/core';
import { parse as parseCsv } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { hit, open } from './open.ts';

describe('what it gives out', () => {
  const name = '=HYPERLINK("x")\n\\"y"';
  const noisy = () =>
    m.scenario([{ ...m.rule('/**', (call) => call.note(' @SUM(1),;+2'), m.status(503)), name }], {
      seed: 3,
    });

  it('no CSV cell can become a formula', async () => {
    await using api = await open(noisy());
    await hit(api.chaos);
    const [row] = parseCsv((await api.call('GET', '/api/journal?format=csv')).text, {
      columns: true,
      bom: true,
    });
    expect(row).toMatchObject({
      rule: `'${name}`,
      notes: "' @SUM(1),;+2; status 503",
      path: '/search',
      status: '503',
      version: '1',
    });
    expect((await api.call('GET', '/api/journal')).json()).toMatchObject({
      version: 1,
      seed: 3,
      entries: [{ rule: name }],
    });
  });

  it('metrics escape their labels', async () => {
    await using api = await open(noisy());
    await hit(api.chaos);
    expect((await api.call('GET', '/metrics')).text).toContain(
      `mishap_injected_total{rule=${JSON.stringify(name)}} 1\n`,
    );
  });

  it('events are live, and closing does not wait for their reader', async () => {
    const api = await open(noisy());
    const events = await fetch(`${api.url}/api/events`, {
      headers: { authorization: `Bearer ${api.token}` },
    });
    const reader = events.body.pipeThrough(new TextDecoderStream()).getReader();
    await reader.read();
    await hit(api.chaos);
    expect(JSON.parse((await reader.read()).value.replace('data: ', ''))).toMatchObject({
      rule: name,
      status: 503,
    });
    await api.close();
  });
});
