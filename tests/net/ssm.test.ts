import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chaosLambda } from '@mishap/integrations/aws';
import { patchHttp } from '@mishap/node';
import { patchDns, patchNet } from '@mishap/node/net';
import { loadScenario } from '@mishap/staging/config';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openSource } from '../../packages/staging/src/sources/open-source.ts';
import { fakeAws } from '../support/aws.ts';
import { failing, push } from '../support/fleet.ts';
import { warnings } from '../support/links.ts';
import { eventually, mishap, scratch } from '../support/processes.ts';

const NAME = '/app/chaos';
const EVENT = { rawPath: '/', requestContext: { http: { method: 'GET' } } };

async function follow(source = `ssm:${NAME}`, lease = '1h') {
  const chaos = await loadScenario(source, { watch: true, lease });
  onTestFinished(chaos.close);
  const handler = chaosLambda(chaos, async () => ({ statusCode: 200 }));
  return { chaos, invoke: async () => (await handler(EVENT, {})).statusCode };
}

/** The clock moves and no timer fires, as in a process that has been frozen. */
function freezing() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  return (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
}

describe('a scenario in Parameter Store', () => {
  it('is read decrypted from its region, and once for many invocations', async () => {
    const aws = await fakeAws();
    aws.set(NAME, failing(503), 'SecureString');
    const { invoke } = await follow(`ssm:${NAME}?region=eu-west-1`);
    expect([await invoke(), await invoke(), await invoke()]).toEqual([503, 503, 503]);
    expect(aws.requests).toEqual([
      { action: 'GetParameter', Name: NAME, WithDecryption: true, scope: 'eu-west-1/ssm' },
    ]);
  });

  it('is read again by the first invocation after a freeze', async () => {
    const [aws, freeze] = [await fakeAws(), freezing()];
    aws.set(NAME, failing(503));
    const { invoke } = await follow();
    aws.set(NAME, failing(429));
    freeze(31);
    await eventually(invoke).toBe(429);
    expect(aws.requests).toHaveLength(2);
  });

  it('reports no outage when its lease has only run out in a freeze', async () => {
    const [aws, said] = [await fakeAws(), warnings()];
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    aws.set(NAME, failing(503));
    const { chaos, invoke } = await follow();
    vi.advanceTimersByTime(3_600_000);
    expect([chaos.enabled, await invoke()]).toEqual([false, 503]);
    vi.advanceTimersByTime(2000);
    expect(said).toEqual([]);
  });

  it('ends at its time, though no timer has fired', async () => {
    const freeze = freezing();
    const { invoke } = await follow(
      `expires: ${new Date(Date.now() + 600_000).toISOString()}\n${failing(503)}`,
    );
    expect(await invoke()).toBe(503);
    freeze(600);
    expect(await invoke()).toBe(200);
  });

  it('backs off when throttled, keeps its rules for the lease and no longer, and recovers', async () => {
    const [aws, freeze, said] = [await fakeAws(), freezing(), warnings()];
    aws.set(NAME, failing(503));
    const { invoke } = await follow();
    aws.refusals = Array(100).fill('ThrottlingException');
    freeze(31);
    expect(await invoke()).toBe(503);
    await eventually(() => said).toEqual([
      expect.stringContaining('ThrottlingException: Rate exceeded. Try later. A longer lease'),
    ]);
    for (let n = 0; n < 20; n++) expect(await invoke()).toBe(503);
    expect(aws.requests).toHaveLength(2);

    freeze(3600);
    expect(await invoke()).toBe(200);
    aws.refusals = [];
    await eventually(() => freeze(100) && invoke()).toBe(503);
  });

  it.for([
    ['is missing', [], 'ssm:/app/chaos does not exist'],
    [
      'is denied',
      ['AccessDeniedException'],
      'not authorized to perform: ssm:GetParameter. Allow that action',
    ],
  ])('means no rules, and says why, if it %s', async ([, refusals, warning]) => {
    const [aws, said] = [await fakeAws(), warnings()];
    aws.refusals = refusals;
    const { invoke } = await follow();
    expect([await invoke(), await invoke(), said]).toEqual([
      200,
      200,
      [expect.stringContaining(warning)],
    ]);
  });

  it('is never struck by its own rules', async () => {
    const aws = await fakeAws();
    aws.set(NAME, 'rules: [{ match: { any: [always, tcp, dns] }, effects: crash }]');
    const { chaos } = await follow(undefined, '4s');
    for (const patch of [patchHttp, patchNet, patchDns]) onTestFinished(patch(chaos));
    aws.set(NAME, failing(503));
    await eventually(() => chaos.rules[0].name).toBe('all');
    expect(chaos.journal()).toEqual([]);
  });

  it('is refused if its name is none', async () => {
    await expect(loadScenario('ssm:')).rejects.toThrow('like ssm:/app/chaos');
  });
});

describe('mishap push', () => {
  it('makes a parameter, and keeps one encrypted', async () => {
    const aws = await fakeAws();
    aws.set('/secret', 'rules: []', 'SecureString');
    for (const name of [NAME, '/secret'])
      expect(await push(`ssm:${name}`, failing(503))).toMatchObject({
        code: 0,
        stdout: `Pushed 1 rule to ssm:${name}\n`,
      });
    expect([...aws.parameters.values()]).toMatchObject([
      { Type: 'SecureString', Value: failing(503), Version: 2 },
      { Type: 'String', Value: failing(503) },
    ]);
  });

  const SETTINGS = {
    KeyId: 'alias/shop',
    Tier: 'Advanced',
    Description: 'x',
    AllowedPattern: '.*',
  };

  it("keeps a parameter's own key, its tier and its description", async () => {
    const aws = await fakeAws();
    aws.set(NAME, 'rules: []', 'SecureString', SETTINGS);
    expect((await push(`ssm:${NAME}`, failing(503))).code).toBe(0);
    expect(aws.parameters.get(NAME)).toMatchObject({ ...SETTINGS, Value: failing(503) });
  });

  it('leaves an encrypted parameter alone if it may not learn its key', async () => {
    const aws = await fakeAws();
    aws.denied = ['DescribeParameters'];
    aws.set('/secret', 'rules: []', 'SecureString', SETTINGS);
    aws.set(NAME, 'rules: []');
    expect(await push('ssm:/secret', failing(503))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Allow ssm:DescribeParameters'),
    });
    expect((await push(`ssm:${NAME}`, failing(503))).code).toBe(0);
    expect([...aws.parameters.values()].map(({ Version }) => Version)).toEqual([1, 2]);
  });

  it('is not written over a change that its writer has not seen', async () => {
    const aws = await fakeAws();
    aws.set(NAME, 'rules: []');
    const source = openSource(`ssm:${NAME}`, 5000);
    const seen = await source.read();
    aws.set(NAME, failing(429));
    expect(await source.write(failing(503), seen)).toBe(false);
    expect(aws.parameters.get(NAME).Value).toBe(failing(429));
    expect(await source.write(failing(503), await source.read())).toBe(true);
  });

  it.for([
    ['denied', failing(503), 'AccessDeniedException'],
    ['too large', `${failing(503)} # ${'x'.repeat(9000)}`, 'a parameter holds 4,096'],
  ])('fails clearly when it is %s', async ([, text, message]) => {
    const aws = await fakeAws();
    aws.refusals = text.length < 4096 ? ['AccessDeniedException'] : [];
    expect(await push(`ssm:${NAME}`, text)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
    expect(aws.parameters.size).toBe(0);
  });
});

describe('mishap discover --lambda', () => {
  const fn = (FunctionName, MISHAP_SCENARIO) => ({
    FunctionName,
    Environment: { Variables: { MISHAP_SCENARIO, KEY: 'SECRET' } },
  });

  it('lists the functions that name a parameter, across pages and through throttling', async () => {
    const aws = await fakeAws();
    const locked = {
      FunctionName: 'locked',
      Environment: { Error: { ErrorCode: 'AccessDeniedException' } },
    };
    aws.pages = [
      [fn('cart', 'ssm:/a'), { FunctionName: 'bare' }],
      [],
      [fn('other', 'redis://:SECRET@r'), locked, fn('pay', 'ssm:/b')],
    ];
    aws.refusals = [undefined, 'TooManyRequestsException'];
    const file = join(scratch().folder, 'found.json');
    const { code, stdout, stderr } = await mishap(['discover', '--lambda', '--json', file]).done;
    expect([code, stdout, aws.requests.map(({ page }) => page)]).toEqual([
      0,
      'cart  ssm:/a\npay   ssm:/b\n',
      [0, 1, 1, 2],
    ]);
    expect(stderr).toMatch(/2 of 5 functions.*cannot read the environment of locked/s);
    expect(JSON.parse(readFileSync(file))).toEqual({
      version: 1,
      functions: [
        { name: 'cart', parameter: 'ssm:/a' },
        { name: 'pay', parameter: 'ssm:/b' },
      ],
    });
  });

  it('names the permission that it lacks', async () => {
    (await fakeAws()).refusals = ['AccessDeniedException'];
    expect(await mishap(['discover', '--lambda']).done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Allow lambda:ListFunctions'),
    });
  });
});
