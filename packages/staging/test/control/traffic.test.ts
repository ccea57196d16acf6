import { loadScenario } from '@mishap/staging/config';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { verdictOn } from '../../../core/src/scenario/scenario.ts';
import { DOCUMENT, hit, open } from './open.ts';

const see = (chaos, url) => verdictOn(chaos, { method: 'GET', url })?.answered?.(200);

describe('a preview', () => {
  async function previewOf(rules, text, query = '') {
    await using control = await open(await loadScenario(`rules: [${rules}]`));
    for (const path of ['users/1', 'users/2', 'cart']) see(control.chaos, `https://a.test/${path}`);
    const before = control.chaos.stats();
    const preview = (await control.call('POST', `/api/preview${query}`, text)).json();
    expect(control.chaos.stats()).toEqual(before);
    return preview;
  }
  const USERS = '{ name: users, match: /users/*, effects: hang }';

  it('tells which recent calls a rule would match', async () => {
    const preview = await previewOf('', USERS);
    expect(preview).toMatchObject({ matches: 2, recent: 3, isPartial: false, freeName: 'users' });
    expect([preview.calls.map(({ path }) => path).sort(), preview.hiddenBy]).toEqual([
      ['/users/1', '/users/2'],
      undefined,
    ]);
  });

  it.for([
    [
      '{ name: first, match: /**, effects: hang }',
      '',
      { name: 'first', position: 0, isWhole: true },
    ],
    [
      '{ name: first, match: /users/1, effects: hang }',
      '',
      { name: 'first', position: 0, isWhole: false },
    ],
    ['{ name: first, match: /**, effects: hang }', '?position=0', undefined],
    ['{ name: first, match: /**, effects: hang, enabled: false }', '', undefined],
  ])('knows whether %s hides it%s', async ([earlier, query, hiddenBy]) => {
    expect((await previewOf(earlier, USERS, query)).hiddenBy).toEqual(hiddenBy);
  });

  it('says what it cannot know, and offers a name that is free', async () => {
    const preview = await previewOf(
      USERS,
      '{ name: users, match: { header: x-a }, effects: hang }',
    );
    expect(preview).toMatchObject({ matches: 0, isPartial: true, freeName: 'users 2' });
  });
});

describe('undo', () => {
  it('takes edits back one by one, comments and all', async () => {
    await using control = await open();
    const { call } = control;
    await call('PATCH', '/api/rules/search', { enabled: false });
    await call('POST', '/api/rules?position=0', '{ name: new, match: /, effects: hang }');
    expect(control.chaos.rules[0].name).toBe('new');
    const labels = [(await call('DELETE', '/api/rules/@1')).json().undo];
    for (let n = 0; n < 3; n++) labels.push((await call('POST', '/api/undo')).json().undo);
    expect(labels).toEqual(['deleting search', 'adding new', 'switching search off', undefined]);
    expect((await call('GET', '/api/scenario?format=yaml')).text).toBe(DOCUMENT);
    expect((await call('POST', '/api/undo')).status).toBe(409);
  });

  it('lifts neither a stop nor a time limit, and keeps the comments then too', async () => {
    await using control = await open();
    await control.call('DELETE', '/api/rules/search');
    const { expires } = (await control.call('POST', '/api/limit', { for: '1h' })).json();
    await control.call('POST', '/api/disable');
    const state = (await control.call('POST', '/api/undo')).json();
    expect(state).toMatchObject({ killed: true, enabled: false, expires, totals: { rules: 2 } });
    expect((await control.call('GET', '/api/scenario?format=yaml')).text).toContain(DOCUMENT);
  });

  it('takes back only the edit and the version that it names', async () => {
    await using control = await open();
    const { call } = control;
    const first = (await call('PATCH', '/api/rules/search', { enabled: false })).json();
    const second = (await call('DELETE', '/api/rules/@1')).json();
    const undo = async ({ edit }, { version }) =>
      (await call('POST', `/api/undo?edit=${edit}`, '', { 'if-match': `"${version}"` })).status;
    expect([await undo(first, second), await undo(second, first)]).toEqual([412, 412]);
    expect([await undo(second, second), await undo(first, first)]).toEqual([200, 200]);
  });

  it("leaves somebody else's later change alone", async () => {
    await using mine = await open();
    await using theirs = await open(mine.chaos);
    await mine.call('DELETE', '/api/rules/search');
    await theirs.call('POST', '/api/rules', '{ name: theirs, match: /, effects: hang }');
    expect((await mine.call('POST', '/api/undo')).status).toBe(409);
    expect(mine.chaos.rules.map(({ name }) => name)).toEqual(['a/b c', 'theirs']);
  });
});

it('the state gives a page of the rules, with the totals of all', async () => {
  await using control = await open();
  await hit(control.chaos);
  const state = async (query) => (await control.call('GET', `/api/state?${query}`)).json();
  expect(await state('offset=1&limit=1')).toMatchObject({
    rules: [{ name: 'a/b c', position: 1 }],
    totals: { rules: 2, enabled: 2, found: 2, matched: 1, injected: 1 },
  });
  expect(await state('filter=STATUS 500')).toMatchObject({
    rules: [{ position: 1 }],
    totals: { found: 1 },
  });
  expect((await state('limit=many')).error).toBe(
    'limit must be a whole number from 0, but got "many"',
  );
});

it('a rule is off once it has expired, and switching it on gives it ten more minutes', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const expires = new Date(Date.now() + 90_000).toISOString();
  const chaos = await loadScenario(
    `rules: [{ match: /**, expires: "${expires}", effects: { status: 503 } }, { match: /**, effects: { status: 500 } }]`,
  );
  vi.advanceTimersByTime(89_999);
  expect(await hit(chaos)).toBe(503);
  vi.advanceTimersByTime(1);
  expect(await hit(chaos)).toBe(500);

  await using control = await open(chaos);
  await control.call('PATCH', '/api/rules/@0', { enabled: true });
  expect(await hit(chaos)).toBe(503);
  vi.advanceTimersByTime(600_000);
  expect(await hit(chaos)).toBe(500);
});

it('the state says why the environment forbids faults', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubEnv('NODE_ENV', 'production');
  await using control = await open();
  expect((await control.call('GET', '/api/state')).json()).toMatchObject({
    inert: true,
    stoppedBy: ['The environment forbids it: NODE_ENV=production without MISHAP=on.'],
  });
});
