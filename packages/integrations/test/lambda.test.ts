import http from 'node:http';
import * as m from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { chaosLambda } from '@mishap/integrations/aws';
import { point } from '@mishap/integrations/points';
import { patchHttp } from '@mishap/node';
import { patchNet, tcp } from '@mishap/node/net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen } from '../../../tests/support/listen.ts';

const CONTEXT = { functionName: 'orders' };
const headers = { Host: 'shop.test', 'X-Tenant': 'acme' };
const lists = (map) =>
  Object.fromEntries(Object.entries(map).map(([name, value]) => [name, [value]]));
const v1 = { httpMethod: 'POST', path: '/orders', body: 'aMOp', isBase64Encoded: true };
const elb = { elb: { targetGroupArn: 'arn' } };

/** One request as each platform tells of it, and the result that gives a 503 with two cookies. */
const PLATFORMS = [
  [
    'a REST API',
    {
      ...v1,
      headers,
      multiValueHeaders: lists(headers),
      multiValueQueryStringParameters: { q: ['a b'] },
      requestContext: { stage: 'prod' },
    },
    { headers: { 'retry-after': '2' }, multiValueHeaders: { 'set-cookie': ['a=1', 'b=2'] } },
  ],
  [
    'an HTTP API or a function URL',
    {
      version: '2.0',
      rawPath: '/orders',
      rawQueryString: 'q=a%20b',
      headers,
      body: 'hé',
      requestContext: { http: { method: 'POST' } },
    },
    { headers: { 'retry-after': '2' }, cookies: ['a=1', 'b=2'] },
  ],
  [
    'an ALB',
    { ...v1, headers, queryStringParameters: { q: 'a%20b' }, requestContext: elb },
    {
      statusDescription: '503 Service Unavailable',
      headers: { 'retry-after': '2', 'set-cookie': 'b=2' },
    },
  ],
  [
    'an ALB with lists of headers',
    {
      ...v1,
      multiValueHeaders: lists(headers),
      multiValueQueryStringParameters: { q: ['a%20b'] },
      requestContext: elb,
    },
    {
      statusDescription: '503 Service Unavailable',
      multiValueHeaders: { 'retry-after': ['2'], 'set-cookie': ['a=1', 'b=2'] },
    },
  ],
];

function wrap(match, effect, result) {
  const seen = [];
  const chaos = m.scenario([m.rule(match, effect)]);
  const handler = chaosLambda(chaos, async (event) => seen.push(event) && result);
  return { chaos, seen, invoke: (event) => handler(event, CONTEXT) };
}

describe.for(PLATFORMS)('an event from %s', ([, event, shape]) => {
  const RESULT = {
    statusCode: 201,
    headers: { 'Content-Type': 'application/json' },
    body: '{"n":1}',
  };

  it("is matched as a request, and gets the platform's own reply", async () => {
    const match = m.all(
      m.url('https://shop.test/orders'),
      m.method('POST'),
      m.query('q', 'a b'),
      m.header('x-tenant', 'acme'),
    );
    const fields = [
      ['retry-after', '2'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ];
    const echo = async (call) => new Response(await call.bytes(), { status: 503, headers: fields });
    const { invoke, seen } = wrap(match, echo);
    expect([await invoke(event), seen]).toEqual([
      { statusCode: 503, body: 'hé', isBase64Encoded: false, ...shape },
      [],
    ]);
  });

  it.for([
    ['no rule', m.never(), m.crash()],
    ['a rule that does not fire', m.always(), m.withProbability(0, m.crash())],
    ['a delay', m.always(), m.latency(1)],
  ])('and its result are the very same under %s', async ([, match, effect]) => {
    const { invoke, seen, chaos } = wrap(match, effect, RESULT);
    expect(await invoke(event)).toBe(RESULT);
    expect(seen[0]).toBe(event);
    for (const entry of chaos.journal())
      expect(entry).toMatchObject({ status: 201, forwarded: true });
  });

  it('can be edited on its way in and out', async () => {
    const edits = m.chain(
      m.editHeaders({ request: { set: { 'x-tenant': 'other' } } }),
      m.mapJson(({ n }) => ({ n: n + 1 })),
    );
    const { invoke, seen } = wrap(m.always(), edits, RESULT);
    expect(await invoke(event)).toMatchObject({ statusCode: 201, body: '{"n":2}' });
    expect(JSON.stringify(seen)).toMatch(/^(?!.*acme).*"x-tenant":\[?"other"/);
    expect(JSON.stringify(event)).toContain('acme');
  });

  it('keeps the rest of itself when one header is edited, or the body slowed', async () => {
    const without = JSON.parse(JSON.stringify(event), (key, value) =>
      key === 'X-Tenant' ? undefined : value,
    );
    const effects = m.chain(
      m.editHeaders({ request: { remove: ['x-tenant'] } }),
      m.throttle({ bytesPerSecond: 1e9, direction: 'request' }),
    );
    const { invoke, seen } = wrap(m.always(), effects, RESULT);
    await invoke(event);
    expect(seen).toEqual([{ isBase64Encoded: false, ...without }]);
  });

  it('fails the invocation at a crash, before or after the handler', async () => {
    const { invoke, seen } = wrap(
      m.always(),
      m.sequence(m.crash(), m.afterResponse(m.crash()), m.truncate(1)),
      RESULT,
    );
    for (const runs of [0, 1, 2]) {
      await expect(invoke(event)).rejects.toMatchObject({ code: 'ECONNRESET' });
      expect(seen).toHaveLength(runs);
    }
  });
});

describe('chaosLambda', () => {
  const [, [, V2]] = PLATFORMS;

  it('reads a bare value as format 2.0 does, and sends bytes in base64', async () => {
    expect(
      await wrap(
        m.always(),
        m.mapJson(() => [2]),
        { n: 1 },
      ).invoke(V2),
    ).toMatchObject({ statusCode: 200, body: '[2]' });
    const bytes = () => new Response(Uint8Array.of(255));
    expect(await wrap(m.always(), bytes).invoke(V2)).toMatchObject({
      body: '/w==',
      isBase64Encoded: true,
    });
  });

  it.for([[{ Records: [] }], [null], ['text'], [{ ...V2, routeArn: 'arn' }]])(
    'takes %j for a point with the name of the function',
    async ([event]) => {
      const { invoke, seen } = wrap(point('orders'), m.sequence(m.crash(), m.duplicate(1)), 'done');
      await expect(invoke(event)).rejects.toMatchObject({ code: 'ECONNRESET' });
      expect([await invoke(event), seen]).toEqual(['done', [event, event]]);
    },
  );

  it('carries any text in a header, and every cookie, through an effect', async () => {
    const result = {
      statusCode: 200,
      headers: { 'x-city': 'Łódź', 'set-cookie': 'a=1' },
      cookies: ['b=2'],
      body: '1',
    };
    const { invoke } = wrap(m.header('x-tenant'), m.mapJson(String), result);
    expect(await invoke({ ...V2, headers: { 'x-land': '日本', 'no name': '' } })).toBe(result);
    expect(await invoke(V2)).toMatchObject({
      headers: { 'x-city': 'Łódź' },
      cookies: ['a=1', 'b=2'],
    });
  });

  it.for(['1.2.3.4.5', 'a:99999', 'a/b'])('is not escaped by the host %s', async (Host) => {
    const { invoke } = wrap('/orders', m.status(503));
    expect(await invoke({ ...V2, headers: { Host } })).toMatchObject({ statusCode: 503 });
  });

  it.for([V2, { body: 'hé' }])('gives a duplicate the event as it came', async (given) => {
    const bodies = [];
    const handler = chaosLambda(m.scenario([m.rule(() => true, m.duplicate(1))]), async (event) => {
      bodies.push(event.body);
      event.body = 'used';
    });
    await handler({ ...given }, CONTEXT);
    expect(bodies).toEqual(['hé', 'hé']);
  });

  it('waits for the callback that the runtime offers, whatever the handler declares', async () => {
    const handler = chaosLambda(m.scenario([]), (...args) => setImmediate(args[2], null, 'real'));
    expect(await handler({}, CONTEXT, () => {})).toBe('real');
  });

  it('lets the work that follows a callback finish, as the runtime does without it', async () => {
    /** Gives the way in which the runtime first hears of the result. Only a promise ends an invocation at once. */
    const invoke = (handler, callbackWaitsForEmptyEventLoop) =>
      new Promise((resolve) => {
        const context = { ...CONTEXT, callbackWaitsForEmptyEventLoop };
        const heard = [];
        const hear = (how) => heard.push(how) && setImmediate(resolve, heard);
        handler({}, context, (_, value) => hear(`callback ${value}`))?.then((value) =>
          hear(`promise ${value}`),
        );
      });
    const callsBack = (_, __, done) => void done(null, 'ok');
    for (const handler of [callsBack, async () => 'ok'])
      expect(await invoke(chaosLambda(m.scenario([]), handler), true)).toEqual(
        await invoke(handler, true),
      );
    expect(await invoke(chaosLambda(m.scenario([]), callsBack), false)).toEqual(['promise ok']);
  });

  it('labels the function and its cold start', async () => {
    const { invoke } = wrap(
      m.all(m.label('function', 'orders'), m.label('coldStart', 'true')),
      m.status(503),
      { statusCode: 200 },
    );
    expect([await invoke(V2), await invoke(V2)]).toMatchObject([
      { statusCode: 503 },
      { statusCode: 200 },
    ]);
  });

  it('takes a handler that calls back, and passes its own error on', async () => {
    const own = new Error('its own');
    const handler = chaosLambda(
      m.scenario([]),
      (event, _, done) => void setImmediate(done, event.error, 'done'),
    );
    expect([handler.length, await handler({}, CONTEXT)]).toEqual([2, 'done']);
    await expect(handler({ error: own }, CONTEXT)).rejects.toBe(own);
  });

  it('refuses a handler that streams', () => {
    const streaming = Object.assign(async () => {}, {
      [Symbol.for('aws.lambda.runtime.handler.streaming')]: 'response',
    });
    expect(() => chaosLambda(m.scenario([]), streaming)).toThrow('use inject()');
  });
});

describe("a rule for every call spares the runtime's own", () => {
  const get = (url) =>
    new Promise((resolve, reject) => {
      http.get(url, { agent: false }, (reply) => resolve(reply.resume())).on('error', reject);
    });

  it.for([
    ['patchHttp', m.always(), patchHttp, () => get],
    ['patchNet', tcp(), patchNet, () => get],
    ['chaosFetch', m.always(), () => undefined, chaosFetch],
  ])('under %s', async ([, everything, patch, client]) => {
    const serve = () => listen(http.createServer((_, res) => res.end()));
    await using runtime = await serve();
    await using upstream = await serve();
    async function outcomes() {
      const chaos = m.scenario([m.rule(everything, m.crash('refused'))]);
      using _ = patch(chaos);
      const sent = [runtime, upstream].map(({ url }) => client(chaos)(url));
      return (await Promise.allSettled(sent)).map(({ status }) => status);
    }
    expect(await outcomes()).toEqual(['rejected', 'rejected']);
    vi.stubEnv('AWS_LAMBDA_RUNTIME_API', new URL(runtime.url).host);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await outcomes()).toEqual(['fulfilled', 'rejected']);
  });
});
