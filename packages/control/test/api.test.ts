import { once } from 'node:events';
import http from 'node:http';
import { loadScenario } from '@mishap/config';
import * as m from '@mishap/core';
import { parse as parseCsv } from 'csv-parse/sync';
import express from 'express';
import { describe, expect, it, onTestFinished } from 'vitest';
import { controlHandler, startControl } from '../src/index.ts';

const DOCUMENT = `version: 1
rules:
  # Why search is flaky.
  - name: search
    match: GET /search
    effects:
      - latency: 0 ms # no wait
      - status: 503
        probability: 100%
  - name: a/b c
    match: /**
    effects: [{ status: 500 }]
`;

const hit = async (chaos, path = '/search') =>
  (await chaos.intercept({ method: 'GET', url: `https://a.test${path}` })?.reply)?.status;

async function open(given) {
  const chaos = given ?? (await loadScenario(DOCUMENT));
  const control = await startControl(chaos);
  async function call(method, path, body, headers) {
    const response = await fetch(control.url + path, {
      method,
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      headers: { authorization: `Bearer ${control.token}`, ...headers },
    });
    const text = await response.text();
    return {
      status: response.status,
      etag: response.headers.get('etag'),
      text,
      json: () => JSON.parse(text),
    };
  }
  return { ...control, chaos, call };
}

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

  it('a stop is confirmed, and a second one changes nothing', async () => {
    const { chaos, post } = await control();
    await post('disable');
    expect(await post('disable')).toMatchObject({
      killed: true,
      stop: { stored: true, confirmed: 1, processes: 1 },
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
