import { once } from 'node:events';
import http from 'node:http';
import * as m from '@mishap/core';
import { loadScenario } from '@mishap/staging/config';
import { parse as parseCsv } from 'csv-parse/sync';
import express from 'express';
import { describe, expect, it } from 'vitest';
import { controlHandler, startControl } from '../../src/control.ts';
import { DOCUMENT, hit, open } from './open.ts';

describe('the guards', () => {
  it('every route needs the token, and only the empty page does not', async () => {
    await using api = await open();
    expect(api.url).toMatch('http://127.0.0.1:');
    for (const route of [
      'GET /api/state',
      'GET /api/scenario',
      'POST /api/disable',
      'GET /api/events',
      'GET /metrics',
      'DELETE /api/rules/search',
    ]) {
      for (const authorization of ['', 'Bearer wrong', api.token]) {
        expect((await api.call(...route.split(' '), undefined, { authorization })).status).toBe(
          401,
        );
      }
    }
    const page = await (await fetch(api.url)).text();
    expect([api.chaos.enabled, page.includes(api.token), page.includes('/search')]).toEqual([
      true,
      false,
      false,
    ]);
    await expect(startControl(api.chaos, { token: '' })).rejects.toThrow('not empty');
  });

  it.for([
    { host: 'rebound.test' },
    { origin: 'http://other.test' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
  ])('a request with %o is refused, token or not', async (headers) => {
    await using api = await open();
    const request = http.request(`${api.url}/api/disable`, {
      method: 'POST',
      headers: { authorization: `Bearer ${api.token}`, ...headers },
    });
    expect([(await once(request.end(), 'response'))[0].statusCode, api.chaos.enabled]).toEqual([
      403,
      true,
    ]);
  });

  it('a body over 1 MiB is refused', async () => {
    await using api = await open();
    expect((await api.call('PUT', '/api/scenario', `#${'x'.repeat(2 ** 21)}`)).status).toBe(413);
  });

  it('of two edits on one version the second is refused, and the kill switch needs none', async () => {
    await using api = await open();
    const base = { 'if-match': (await api.call('GET', '/api/scenario')).etag };
    const edits = await Promise.all(
      [0, 1].map(() => api.call('DELETE', '/api/rules/@0', undefined, base)),
    );
    expect([edits.map(({ status }) => status).sort(), api.chaos.rules.length]).toEqual([
      [200, 412],
      1,
    ]);
    expect((await api.call('POST', '/api/disable', undefined, base)).json()).toMatchObject({
      enabled: false,
      killed: true,
    });
  });
});

describe('a loaded document', () => {
  it('is stopped, resumed and reset', async () => {
    await using api = await open();
    await api.call('POST', '/api/disable');
    expect(await hit(api.chaos)).toBeUndefined();
    await api.call('POST', '/api/enable');
    expect(await hit(api.chaos)).toBe(503);
    expect((await api.call('GET', '/api/state')).json().rules[0]).toMatchObject({
      name: 'search',
      matched: 1,
      injected: 1,
      probability: 1,
    });
    expect((await api.call('POST', '/api/reset')).json().rules[0].matched).toBe(0);
  });

  it('is replaced, or kept with the place of the mistake', async () => {
    await using api = await open();
    const refused = await api.call('PUT', '/api/scenario', DOCUMENT.replace('100%', '100'));
    expect([refused.status, refused.json().problems, await hit(api.chaos)]).toEqual([
      400,
      [{ line: 9, column: 22, message: expect.stringContaining('ambiguous') }],
      503,
    ]);
    const document = (await api.call('GET', '/api/scenario')).json();
    await api.call('PUT', '/api/scenario', { ...document, rules: document.rules.slice(1) });
    expect(await hit(api.chaos)).toBe(500);
  });

  it('has a rule switched, moved and given a probability, and keeps its counts and comments', async () => {
    await using api = await open();
    await hit(api.chaos, '/other');
    const other = `/api/rules/${encodeURIComponent('a/b c')}`;
    await api.call('PATCH', other, { enabled: false });
    expect((await api.call('GET', '/api/scenario?format=yaml')).text).toContain(
      '- latency: 0 ms # no wait',
    );
    await api.call('PATCH', '/api/rules/search', { probability: 0.25 });
    const { rules } = (await api.call('PATCH', other, { position: 0 })).json();
    expect(rules).toMatchObject([
      { name: 'a/b c', enabled: false, matched: 1 },
      { name: 'search', probability: 0.25 },
    ]);
    const exported = (await api.call('GET', '/api/scenario?format=yaml')).text;
    expect(exported).toMatch(/# Why search is flaky\.\n\s+- name: search/);
    expect((await loadScenario(exported)).stats().map(({ name }) => name)).toEqual([
      'a/b c',
      'search',
    ]);
  });

  it.for([
    ['PATCH', '/api/rules/search', { probability: 10 }, 400],
    ['PATCH', '/api/rules/search', 'nonsense', 400],
    ['PATCH', '/api/rules/%zz', {}, 400],
    ['PATCH', '/api/rules/none', { enabled: true }, 404],
    ['POST', '/api/rules', 'name: search\nmatch: /a\neffects: hang', 400],
    ['GET', '/api/disable', undefined, 405],
    ['GET', '/api/journal?format=xml', undefined, 400],
  ])('%s %s with %o gets a %i that says why', async ([method, path, body, status]) => {
    await using api = await open();
    const reply = await api.call(method, path, body);
    expect([reply.status, typeof reply.json().error]).toEqual([status, 'string']);
  });
});

it('rules in code can be switched, but not edited or exported', async () => {
  await using api = await open(m.scenario([m.rule('/search', m.status(503))]));
  await api.call('PATCH', '/api/rules/%2Fsearch', { enabled: false });
  expect(await hit(api.chaos)).toBeUndefined();
  const refused = [
    await api.call('GET', '/api/scenario'),
    await api.call('PUT', '/api/scenario', DOCUMENT),
    await api.call('PATCH', '/api/rules/@0', { probability: 1 }),
  ];
  expect(refused.map(({ status }) => status)).toEqual([409, 409, 409]);
});

it.for([
  [
    'in Express, behind a body parser',
    (chaos) =>
      express()
        .use(express.json())
        .use('/chaos', controlHandler(chaos, { token: 't' }))
        .use((_, res) => res.end('app')),
  ],
  [
    'in node:http',
    (chaos) => {
      const handle = controlHandler(chaos, { token: 't', basePath: '/chaos/' });
      return (req, res) => handle(req, res, () => res.end('app'));
    },
  ],
])('can be mounted %s', async ([, makeApp]) => {
  const chaos = await loadScenario(DOCUMENT);
  await using server = http.createServer(makeApp(chaos)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const base = `http://127.0.0.1:${server.address().port}`;
  const headers = { authorization: 'Bearer t', 'content-type': 'application/json' };
  await (
    await fetch(`${base}/chaos/api/rules/search`, {
      method: 'PATCH',
      headers,
      body: '{"enabled":false}',
    })
  ).text();
  expect(await hit(chaos)).toBe(500);
  expect(await (await fetch(`${base}/chaos`)).text()).toContain('<title>Mishap');
  expect(await (await fetch(`${base}/chaosx/api/state`)).text()).toBe('app');
});

describe('by the letter of HTTP and CSV', () => {
  it('HEAD is answered like GET', async () => {
    await using api = await open();
    for (const path of ['/', '/api/state', '/api/events', '/metrics'])
      expect(await api.call('HEAD', path)).toMatchObject({ status: 200, text: '' });
    expect((await api.call('HEAD', '/api/disable')).status).toBe(405);
  });

  it('If-Match may be a list', async () => {
    await using api = await open();
    const { etag } = await api.call('GET', '/api/scenario');
    const remove = (tags) => api.call('DELETE', '/api/rules/@0', undefined, { 'if-match': tags });
    expect([(await remove('"a", "b"')).status, (await remove(`"a", ${etag}`)).status]).toEqual([
      412, 200,
    ]);
  });

  it('an encoded @1 is a name, and a bare one a position', async () => {
    const rules = ['@1', 'b', 'c'].map((name) => ({ name, match: '/a', effects: ['hang'] }));
    await using api = await open(await loadScenario(JSON.stringify({ rules })));
    const remove = async (id) =>
      (await api.call('DELETE', `/api/rules/${id}`)).json().rules.map(({ name }) => name);
    expect([await remove('%401'), await remove('@1')]).toEqual([['b', 'c'], ['b']]);
  });

  it('a name that several rules go by is refused, and a position may come with its name', async () => {
    const rules = ['/a', '/a', '/b'].map((match) => ({ match, effects: ['hang'] }));
    await using api = await open(await loadScenario(JSON.stringify({ rules })));
    const switchOff = async (id) =>
      (await api.call('PATCH', `/api/rules/${id}`, { enabled: false })).status;
    const statuses = [];
    for (const id of ['%2Fa', '@2?name=/a', '@0?name=/c', '@0?name=/b', '@1?name=/a'])
      statuses.push(await switchOff(id));
    expect(statuses).toEqual([409, 409, 404, 200, 200]);
    expect(api.chaos.rules.map(({ enabled }) => enabled)).toEqual([true, false, false]);
  });

  it('CSV lines end in CRLF, and no export holds an escape character', async () => {
    await using api = await open(
      m.scenario([{ ...m.rule('/**', m.status(503)), name: 'a\x1b[2J\x9bb\nc' }]),
    );
    await hit(api.chaos);
    const { text: csv } = await api.call('GET', '/api/journal?format=csv');
    const { text: metrics } = await api.call('GET', '/metrics');
    expect([csv.match(/\r\n/g).length, parseCsv(csv, { columns: true })[0].rule]).toEqual([
      2,
      'a\\x1b[2J\\x9bb\nc',
    ]);
    expect(metrics).toContain(String.raw`rule="a\\x1b[2J\\x9bb\nc"`);
  });
});
