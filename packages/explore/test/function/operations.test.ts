import * as m from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { audit } from '../../src/index.ts';

const lostOnce = () => m.times(1, m.afterResponse(m.crash()));
const json = (body) => ({
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});
const aws = (name) => ({ headers: { 'x-amz-target': `DynamoDB_20120810.${name}` }, body: '{}' });
const graphql = (query, operationName) => json({ query, operationName });
const rpc = (method) => ({ jsonrpc: '2.0', id: 1, method });

async function sent(requests, ...effects) {
  const chaos = m.scenario([m.rule('/**', ...effects)]);
  const fetch = chaosFetch(chaos, { fetch: async () => new Response() });
  for (const init of requests)
    await fetch('https://a.test/', { method: 'POST', ...init }).catch(() => {});
  return chaos;
}

const operationOf = async (init, effect = m.latency(1)) =>
  (await sent([init], effect)).journal()[0].operation;

describe("the journal's operation", () => {
  it.for([
    [aws('GetItem'), 'GetItem'],
    [graphql('query GetUser($id: ID = 1) { user(id: $id) { name } }'), 'query GetUser'],
    [graphql('# query Not { x }\nmutation Pay { pay }'), 'mutation Pay'],
    [graphql('{ viewer { id } }'), 'query viewer'],
    [graphql('mutation { pay(note: "} query Pay { a") }'), 'mutation pay'],
    [graphql('fragment F on U { id } mutation Pay { pay { ...F } }'), 'mutation Pay'],
    [graphql('query A { a } mutation B { b }', 'B'), 'mutation B'],
    [graphql('query Q { ...F } fragment F on Query { a }'), 'query Q'],
    [json({ operationName: 'Pay', extensions: { persistedQuery: {} } }), 'Pay'],
    [json(rpc('eth_call')), 'eth_call'],
    [json([rpc('a'), rpc('b'), rpc('a')]), 'a + b'],
    [json({ query: 'red shoes' }), undefined],
    [json({ query: { match_all: {} } }), undefined],
    [json({ method: 'card' }), undefined],
    [json([{ query: '{ a }' }, null]), undefined],
  ])('of %j is %s', async ([init, name]) => {
    expect(await operationOf(init)).toBe(name);
    expect(await operationOf(init, m.nameOperation())).toBe(name);
  });

  it('holds nothing of a body but a short name, whatever the body is', async () => {
    const word = fc.constantFrom('query', 'mutation', '{', '}', '(', ' ', '\n', '#', 'a', '\\');
    const part = fc.oneof(word, fc.constant(' "s3cret" '));
    await fc.assert(
      fc.asyncProperty(fc.array(part, { maxLength: 30 }), async (parts) => {
        const name = await operationOf(graphql(parts.join('')), m.nameOperation());
        expect(name ?? 'query none').toMatch(/^(query|mutation) (?!s3cret)\w{1,100}$/);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('is read from a stream by nameOperation, and the server still gets the body', async () => {
    const { headers, body } = graphql('mutation Pay { pay }');
    const chaos = m.scenario([m.rule('/**', m.nameOperation())]);
    const echo = async (_, init) => new Response(init.body);
    const init = { method: 'POST', headers, body: new Response(body).body, duplex: 'half' };
    const reply = await chaosFetch(chaos, { fetch: echo })('https://a.test/', init);
    expect(await reply.text()).toBe(body);
    expect(chaos.journal()).toMatchObject([{ operation: 'mutation Pay', injected: false }]);
  });

  it("is what the user's function says, and anything but text is refused", async () => {
    const fromBody = m.nameOperation(async (call) => /^\w+/.exec(await call.text())?.[0]);
    expect(await operationOf({ body: 'Charge 10' }, fromBody)).toBe('Charge');
    expect(await operationOf({ ...aws('Scan'), body: '' }, fromBody)).toBe('Scan');
    expect(() => m.nameOperation('Charge')).toThrow('must be a function, but got "Charge"');
    const chaos = m.scenario([
      m.rule(
        '/**',
        m.nameOperation(() => 7),
      ),
    ]);
    await expect(chaosFetch(chaos)('https://a.test/')).rejects.toThrow('must be text');
  });
});

describe('audit', () => {
  const messages = async (requests, options) =>
    audit(await sent(requests, lostOnce()), options).map(({ message }) => message);
  const twice = (init) => [init, init];

  it.for([aws('GetItem'), aws('BatchGetItem'), aws('Query'), graphql('query A { a }')])(
    'lets a read be sent again: %j',
    async (init) => {
      expect(await messages(twice(init))).toEqual([]);
    },
  );

  it.for([
    [aws('UpdateItem'), 'UpdateItem'],
    [aws('GetOrCreateUser'), 'GetOrCreateUser'],
    [graphql('mutation GetPaid { pay }'), 'mutation GetPaid'],
    [json([{ query: '{ a }' }, { query: 'mutation { b }' }]), 'query a + mutation b'],
    [json(rpc('transfer')), 'transfer'],
  ])('names a write that is sent again: %j', async ([init, name]) => {
    expect(await messages(twice(init))).toEqual([
      expect.stringContaining(`POST a.test/ (${name}) was sent again`),
    ]);
  });

  it('does not take another operation for a retry', async () => {
    expect(await messages([aws('UpdateItem'), aws('DeleteItem')])).toEqual([]);
  });

  it('lets the user mark operations as safe to repeat', async () => {
    const pay = twice(graphql('mutation Pay { pay }'));
    expect(await messages(pay, { safeToRepeat: ['Pay'] })).toEqual([]);
    expect(await messages(pay, { safeToRepeat: ({ path }) => path === '/' })).toEqual([]);
    expect(await messages(pay, { safeToRepeat: ['Other'] })).toHaveLength(1);
    await expect(messages(pay, { safeToRepeat: 'Pay' })).rejects.toThrow('a list of operations');
  });
});
