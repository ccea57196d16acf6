import http from 'node:http';
import https from 'node:https';
import { gzipSync } from 'node:zlib';
import * as m from '@mishap/core';
import { chaosPage } from '@mishap/integrations/playwright';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { makeCertificate } from '../support/certificate.ts';
import { chromiumPath, launchChromium } from '../support/chromium.ts';
import { warnings } from '../support/links.ts';
import { listen } from '../support/listen.ts';
import { eventually } from '../support/processes.ts';
import { startProxy } from '../support/proxy.ts';
import { freePort } from '../support/redis.ts';

describe.skipIf(!chromiumPath)('chaosPage', () => {
  let browser;
  let site;
  let api;
  const seen = [];

  async function answer(req, res) {
    const body = `${Buffer.concat(await req.toArray())}`;
    seen.push(`${req.method} ${req.url}`);
    if (req.url === '/reset') return req.socket.resetAndDestroy();
    if (req.url === '/moved') return res.writeHead(302, { location: '/ok' }).end();
    if (req.url === '/' || req.url === '/favicon.ico')
      return res.setHeader('content-type', 'text/html').end();
    if (req.url !== '/private') res.setHeader('access-control-allow-origin', '*');
    res.writeHead(200, {
      'content-type': 'application/json',
      'content-encoding': 'gzip',
      'set-cookie': ['a=1', 'b=2'],
    });
    res.end(gzipSync(JSON.stringify({ body, cookie: req.headers.cookie || 'none' })));
  }

  beforeAll(async () => {
    browser = await launchChromium();
    [site, api] = [
      await listen(http.createServer(answer)),
      await listen(http.createServer(answer)),
    ];
  });
  afterAll(() => Promise.all([browser.close(), site.close(), api.close()]));

  /** A page of the site. With effects, they apply to all that it fetches. */
  async function open(...effects) {
    const context = await browser.newContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.goto(site.url);
    const chaos = m.scenario(
      effects.length > 0 ? [m.rule(m.label('resourceType', 'fetch'), ...effects)] : [],
    );
    const undo = effects.length > 0 && (await chaosPage(chaos, page));
    const failures = [];
    page.on('requestfailed', (request) => failures.push(request.failure().errorText));
    const ask = (url, init) =>
      page.evaluate(
        async ([url, { timeout, ...init }]) => {
          try {
            const reply = await fetch(url, {
              ...init,
              signal: timeout && AbortSignal.timeout(timeout),
            });
            const { status, redirected, headers } = reply;
            return {
              status,
              redirected,
              retryAfter: headers.get('retry-after'),
              text: await reply.text(),
            };
          } catch ({ name, message }) {
            return { name, message };
          }
        },
        [url, { ...init }],
      );
    return { context, page, chaos, undo, ask, failures };
  }

  it.for([
    ['reset', () => `${api.url}/reset`],
    ['refused', async () => `http://127.0.0.1:${await freePort()}/`],
    ['dns', () => 'http://nowhere.test/'],
  ])("gives the browser's own error for %s", async ([kind, realUrl]) => {
    const [real, injected] = [await open(), await open(m.crash(kind))];
    const expected = await real.ask(await realUrl());
    expect([expected.name, await injected.ask(`${api.url}/ok`)]).toEqual(['TypeError', expected]);
    await eventually(() => [real.failures.length, injected.failures]).toEqual([1, real.failures]);
  });

  it('lets a page read a status from another origin, with credentials and a preflight', async () => {
    const { ask, chaos } = await open(m.status(429, { headers: { 'retry-after': '3' } }));
    const init = { method: 'PUT', credentials: 'include', headers: { 'x-own': '1' } };
    expect(await ask(`${api.url}/ok`, init)).toMatchObject({ status: 429, retryAfter: '3' });
    expect(chaos.journal()).toMatchObject([{ method: 'PUT', status: 429, forwarded: false }]);
  });

  it.for([
    ['a rule that does not fire', m.withProbability(0, m.crash())],
    ['a delay', m.latency(1)],
    ['an effect that reads the reply', m.afterResponse(m.latency(1))],
  ])('changes nothing else under %s', async ([, effect]) => {
    async function session({ ask }) {
      const post = { method: 'POST', body: 'héllo' };
      const calls = [
        ['/ok', post],
        ['/ok'],
        ['/ok', { credentials: 'omit' }],
        ['/moved'],
        [`${api.url}/ok`],
        [`${api.url}/private`],
        ['/reset', post],
      ];
      const results = [];
      for (const [url, init] of calls) results.push(await ask(url, init));
      return results;
    }
    const under = await open(effect);
    const control = await session(await open());
    expect(await session(under)).toEqual(control);
    expect(control.map(({ status, name }) => status ?? name)).toEqual([
      200,
      200,
      200,
      200,
      200,
      'TypeError',
      'TypeError',
    ]);
    await eventually(() => under.chaos.journal().map(({ outcome }) => outcome)).not.toContain(
      'pending',
    );
  });

  it.for([
    ['omit', () => site, 'old'],
    ['same-origin', () => api, 'old'],
    ['same-origin', () => site, '1'],
  ])('leaves cookies to the browser: credentials %s, case %#', async ([credentials, to, value]) => {
    async function cookieAfter(...effects) {
      const { context, ask } = await open(...effects);
      await context.addCookies([{ name: 'a', value: 'old', url: site.url }]);
      expect(await ask(`${to().url}/ok`, { credentials })).toMatchObject({ status: 200 });
      return (await context.cookies()).find(({ name }) => name === 'a').value;
    }
    const throttle = m.throttle({ bytesPerSecond: 1e6 });
    expect([await cookieAfter(), await cookieAfter(throttle)]).toEqual([value, value]);
  });

  it('stores no cookie of a reply that is lost', async () => {
    const { context, ask } = await open(m.afterResponse(m.crash()));
    expect([await ask('/ok'), await context.cookies()]).toMatchObject([{ name: 'TypeError' }, []]);
  });

  it("fetches a real reply with the context's proxy, trust and password", async () => {
    const password = `Basic ${btoa('ada:secret')}`;
    await using proxy = await startProxy();
    await using secure = await listen(
      https.createServer(await makeCertificate('page'), ({ headers }, res) => {
        if (headers.authorization === password) res.end('in');
        else res.writeHead(401, { 'www-authenticate': 'Basic realm="a"' }).end();
      }),
      'https',
    );
    await using context = await browser.newContext({
      proxy: { server: proxy.url },
      ignoreHTTPSErrors: true,
      httpCredentials: { username: 'ada', password: 'secret' },
    });
    const chaos = m.scenario([m.rule('/in', m.afterResponse(m.latency(1)))]);
    await chaosPage(chaos, context);
    const reply = await (await context.newPage()).goto(`${secure.url}/in`);
    expect([await reply.text(), chaos.journal()]).toMatchObject(['in', [{ serverStatus: 200 }]]);
    expect(proxy.targets).toContain(new URL(secure.url).host);
  });

  it('lets a page read a reply that has replaced the real one, but not one whose permission was removed', async () => {
    const removed = m.editHeaders({ response: { remove: ['access-control-allow-origin'] } });
    const { ask } = await open(m.sequence(m.afterResponse(m.json(200, [1])), removed));
    expect([await ask(`${api.url}/ok`), await ask(`${api.url}/ok`)]).toMatchObject([
      { text: '[1]' },
      { name: 'TypeError' },
    ]);
  });

  it('edits a real reply, and loses one after the server has acted', async () => {
    const { ask } = await open(
      m.sequence(
        m.mapJson(() => ({ edited: true })),
        m.afterResponse(m.crash()),
        m.truncate(2),
      ),
    );
    expect(await ask('/ok')).toMatchObject({ text: '{"edited":true}' });
    expect([await ask('/acted', { method: 'POST' }), await ask('/ok')]).toMatchObject([
      { name: 'TypeError' },
      { name: 'TypeError' },
    ]);
    expect(seen.filter((line) => line === 'POST /acted')).toHaveLength(1);
  });

  it("ends a hang by the page's timeout, by a stop, and when the page closes", async () => {
    const { ask, chaos, page } = await open(m.hang());
    const outcomes = () => eventually(() => chaos.journal().map(({ outcome }) => outcome));
    expect(await ask('/held', { timeout: 1000 })).toMatchObject({ name: 'TimeoutError' });
    const stopped = ask('/held');
    await outcomes().toEqual(['aborted', 'pending']);
    chaos.enabled = false;
    expect(await stopped).toMatchObject({ name: 'TypeError' });
    chaos.enabled = true;
    ask('/held').catch(() => {});
    await outcomes().toHaveLength(3);
    await page.close();
    await outcomes().toEqual(['aborted', 'error', 'aborted']);
  });

  it('judges a request once for a page and its context, stands in front of mocks, and is undone', async () => {
    const { context, page, chaos, ask, undo } = await open(m.nth(2, m.status(503)));
    await context.route('**/mocked', (route) => route.fulfill({ status: 201 }));
    const undoContext = await chaosPage(chaos, context);
    const status = async () => (await ask('/mocked')).status;
    expect([await status(), await status(), await status()]).toEqual([201, 503, 201]);
    await Promise.all([undo(), undoContext()]);
    await status();
    expect([chaos.journal().length, page.isClosed()]).toEqual([3, false]);
  });

  it('fails the request of an effect that throws, and says so', async () => {
    const said = warnings();
    const { ask } = await open(() => Promise.reject(new Error('a mistake')));
    expect([await ask('/ok'), said]).toMatchObject([
      { name: 'TypeError' },
      [expect.stringContaining('a mistake')],
    ]);
  });

  it('refuses what is no page', async () => {
    await expect(chaosPage(m.scenario([]), browser)).rejects.toThrow(
      "Playwright's page or browser context",
    );
  });
});
