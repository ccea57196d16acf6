import * as m from '@mishap/core';
import { describe, expect, it, vi } from 'vitest';
import { chaosFunction, chaosObject, inject, point } from '../src/points.ts';

const at = (name, ...effects) => m.scenario([m.rule(point(name), ...effects)]);

describe('chaosFunction', () => {
  const row = { id: 1, created: new Date(0), big: 2n };
  const load = (...effects) => chaosFunction(at('db.*', ...effects), 'db.load', async (_id) => row);

  it.for([
    m.times(0, m.crash()),
    m.latency(1),
    (_, next) => next(),
    m.throttle({ bytesPerSecond: 1e6 }),
  ])('case %# keeps the identity of a result that it does not change', async (effect) => {
    expect(await load(effect)()).toBe(row);
  });

  it('json supplies a result, another code rejects, and mapJson edits', async () => {
    expect(await load(m.json(200, { id: 2 }))()).toEqual({ id: 2 });
    expect(await load(m.status(204))()).toBeUndefined();
    await expect(load(m.json(503, { why: 'busy' }))()).rejects.toMatchObject({
      message: 'db.load failed with 503 Service Unavailable',
      status: 503,
      body: { why: 'busy' },
    });
    expect(await load(m.mapJson((value) => ({ ...value, id: null })))()).toMatchObject({
      id: null,
      big: '2',
    });
  });

  it("crash rejects with a socket's error, or with the one given", async () => {
    const error = await load(m.crash('refused'))().catch((caught) => caught);
    expect([error.code, m.faultKind(error)]).toEqual(['ECONNREFUSED', 'refused']);
    const mine = new Error('deadlock');
    await expect(load(m.crash(mine))()).rejects.toBe(mine);
    await expect(load(m.truncate(1))()).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  it('keeps this, the arguments, the name and the errors of the function', async () => {
    const chaos = at('save', m.duplicate(1));
    const calls = [];
    async function save(a, b) {
      calls.push([this, a, b]);
      throw row;
    }
    const owner = { save: chaosFunction(chaos, 'save', save) };
    await expect(owner.save(1, row)).rejects.toBe(row);
    expect(calls).toEqual(Array(2).fill([owner, 1, row]));
    expect([owner.save.name, owner.save.length]).toEqual(['save', 2]);
    expect(chaos.journal()).toMatchObject([{ method: 'CALL', path: 'save', outcome: 'error' }]);
  });

  it('shows effects the arguments, and ends a wait when a signal among them aborts', async () => {
    const guarded = load(m.when(async (call) => JSON.parse(await call.text())[0] === 13, m.hang()));
    expect(await guarded(12)).toBe(row);
    await expect(guarded(13, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  it('changes nothing about a call on which no fault fires', async () => {
    const pending = Object.assign(Promise.resolve(1), { cancel() {} });
    expect(
      chaosFunction(at('f', m.times(0, m.crash())), 'f', () => pending)(AbortSignal.abort()),
    ).toBe(pending);
  });

  it('passes circular values through a body effect', async () => {
    const loop = {};
    loop.self = loop;
    const slow = (direction) => m.throttle({ bytesPerSecond: 1e6, direction });
    expect(
      await chaosFunction(
        at('f', slow('request'), slow('response')),
        'f',
        async (value) => value,
      )(loop),
    ).toBe(loop);
  });

  it('point matches no HTTP request', () => {
    expect(
      at('*', m.crash()).intercept({ method: 'GET', url: 'https://a.test/a' }),
    ).toBeUndefined();
  });
});

describe('chaosObject', () => {
  class Payments {
    #total = 0;
    get total() {
      return this.#total;
    }
    set total(value) {
      this.#total = value;
    }
    async charge(amount) {
      this.#total += amount;
      return this.#total;
    }
    refund() {
      return Promise.resolve(this.#total);
    }
    clear() {
      this.#total = 0;
      return this;
    }
  }

  it('faults async methods and listed ones, and leaves the rest synchronous', async () => {
    const chaos = at('payments.*', m.crash());
    const plain = chaosObject(chaos, 'payments', new Payments());
    await expect(plain.clear().charge(1)).rejects.toThrow('ECONNRESET');
    expect(await plain.refund()).toBe(0);
    await expect(
      chaosObject(chaos, 'payments', new Payments(), { methods: ['refund'] }).refund(),
    ).rejects.toThrow();
    expect(chaos.journal().map(({ path }) => path)).toEqual(['payments.charge', 'payments.refund']);
  });

  it('keeps private fields, accessors, instanceof and the identity of methods', async () => {
    const payments = chaosObject(at('payments.*', m.latency(1)), 'payments', new Payments());
    payments.total = 2;
    expect([await payments.charge(3), payments.total]).toEqual([5, 5]);
    expect(payments).toBeInstanceOf(Payments);
    expect(payments.charge).toBe(payments.charge);
  });

  it('gives itself for an async method that returns this', async () => {
    const db = chaosObject(at('none', m.crash()), 'db', {
      async connect() {
        return this;
      },
    });
    expect((await db.connect()) === db).toBe(true);
  });

  it('works on a frozen object', async () => {
    const api = chaosObject(
      at('api.get', m.json(200, 2)),
      'api',
      Object.freeze({ get: async () => 1 }),
    );
    expect(await api.get()).toBe(2);
  });

  it('refuses a listed name that is no method', () => {
    expect(() =>
      chaosObject(at('a', m.hang()), 'payments', new Payments(), { methods: ['refnud'] }),
    ).toThrow('"refnud"');
  });
});

it('inject says whether an effect fired', async () => {
  const note = vi.fn((call) => call.note('seen'));
  const chaos = m.scenario([
    m.rule(
      m.all(point('start'), m.label('region', 'eu')),
      m.sequence(m.latency(1), note, m.crash(), async () => {}),
    ),
  ]);
  const start = (region = 'eu') => inject(chaos, 'start', { region }).catch(m.faultKind);
  expect([
    await start('us'),
    await start(),
    await start(),
    await start(),
    await start(),
    await start(),
  ]).toEqual([false, true, true, 'reset', false, false]);
});
