import { latency, rule, scenario } from '@mishap/core';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { postgres, redis } from '../src/index.ts';
import { Link } from '../src/link/link.ts';
import { message } from '../src/postgres/messages.ts';
import { plainSql, sqlShape } from '../src/postgres/sql.ts';
import { keyShape } from '../src/redis/commands.ts';

const RUNS = { seed: 15, numRuns: 200 };
const bytesOf = (...parts) =>
  Buffer.concat(
    parts.flat(9).map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)),
  );

/** A link between two lists of bytes. */
function harness(...effects) {
  const chaos = scenario(
    [redis(), postgres()].map((match) => rule(match, ...effects)),
    { seed: 1 },
  );
  const got = { client: [], server: [], warnings: [] };
  const end = (list) => ({ write: (parts) => list.push(...parts) >= 0, end() {}, listen() {} });
  const site = {
    peer: { host: 'db', port: 1 },
    scenarios: [{ chaos }],
    client: end(got.client),
    server: end(got.server),
    warn: (text) => got.warnings.push(text),
  };
  const link = new Link(site, {});
  return {
    chaos,
    link,
    result: () => ({
      sent: bytesOf(got.server).toString('latin1'),
      delivered: bytesOf(got.client).toString('latin1'),
      warnings: got.warnings,
      calls: chaos
        .journal()
        .map(({ method, path, outcome, error }) => [method, path, outcome, error]),
    }),
  };
}

/** In pieces of these sizes, over and over. */
function* split(bytes, sizes) {
  for (let at = 0, i = 0; at < bytes.length; at += sizes[i++ % sizes.length])
    yield bytes.subarray(at, at + sizes[i % sizes.length]);
}

/** Plays rounds of `[requests, replies]`, and waits for the link after each side. */
async function play(rounds, sizes, effect = () => {}) {
  const { link, result } = harness(effect);
  const settle = async () => {
    while (link.up.isDue || link.down.isDue || !link.up.isEmpty) await new Promise(setImmediate);
  };
  for (const [requests, replies] of rounds) {
    for (const piece of split(bytesOf(requests), sizes)) link.fromClient([piece]);
    await settle();
    for (const piece of split(bytesOf(replies), sizes)) link.fromServer(piece);
    while (link.calls.isAnyTaken) await new Promise(setImmediate);
  }
  link.fromClient(null);
  link.fromServer(null);
  return result();
}

const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 300 })), {
  minLength: 1,
  maxLength: 8,
});
/** With the bytes that mean something to a framer. */
const data = fc.string({ unit: fc.constantFrom(...'\r\n$*-+>:019aZ\0\xff'), maxLength: 30 });

const blob = (text) => `$${text.length}\r\n${text}\r\n`;
const command = (...words) => `*${words.length}\r\n${words.map(blob).join('')}`;
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom(
      '+OK\r\n',
      ':-7\r\n',
      '$-1\r\n',
      '*-1\r\n',
      '*0\r\n',
      '_\r\n',
      '#t\r\n',
      ',1.5e3\r\n',
      '(123\r\n',
      '=7\r\ntxt:a\r\n\r\n',
    ),
    data.map(blob),
    fc
      .tuple(fc.constantFrom('*', '~'), fc.array(tie('value'), { maxLength: 3 }))
      .map(([type, all]) => `${type}${all.length}\r\n${all.join('')}`),
    fc.tuple(tie('value'), tie('value')).map(([key, member]) => `%1\r\n${key}${member}`),
    tie('value').map((after) => `|1\r\n+ttl\r\n:1\r\n${after}`),
  ),
}));
const confirm = (kind, name, count) => `>3\r\n${blob(kind)}${blob(name)}:${count}\r\n`;
const PUSH = `>3\r\n${blob('message')}${blob('a')}${blob('hi')}`;

/** Each is `[request, reply, call]`. */
const redisCall = fc.oneof(
  fc
    .tuple(
      fc.constantFrom('GET', 'set', 'HgetAll'),
      fc.array(data, { maxLength: 3 }),
      value,
      fc.boolean(),
    )
    .map(([name, rest, reply, pushed]) => [
      command(name, 'cart:1', ...rest),
      (pushed ? PUSH : '') + reply,
      [name.toUpperCase(), 'cart:*', 'response', undefined],
    ]),
  fc.constantFrom(
    [command('SET', 'big', 'x'.repeat(70_000)), '+OK\r\n', ['SET', 'big', 'response', undefined]],
    [command('INCR', 'n'), '-OOM full\r\n', ['INCR', 'n', 'response', 'OOM']],
    ['PING\r\n', '+PONG\r\n', ['PING', '', 'response', undefined]],
    [command('CLIENT', 'SETNAME', 'x'), '+OK\r\n'],
    [
      command('SUBSCRIBE', 'a', 'b'),
      confirm('subscribe', 'a', 1) + confirm('subscribe', 'b', 2),
      ['SUBSCRIBE', 'a', 'response', undefined],
    ],
    [
      command('UNSUBSCRIBE'),
      confirm('unsubscribe', 'a', 1) + confirm('unsubscribe', 'b', 0),
      ['UNSUBSCRIBE', '', 'response', undefined],
    ],
  ),
);

const raw = (text) => Buffer.from(text, 'latin1');
const READY = message('Z', raw('I'));
const row = data.map((text) => message('D', raw(text)));
const execute = (sql) => [
  message('P', '', sql, raw('\0\0')),
  message('B', '', '', raw('\0'.repeat(6))),
  message('D', 'P'),
  message('E', '', raw('\0'.repeat(4))),
];
const executed = (rows) => [message('1'), message('2'), message('n'), rows, message('C', 'OK')];
const FAILED = message('E', 'SERROR', 'C40001', 'Mno', '');
const called = (method, path, error) => [method, path, 'response', error];

const postgresCall = fc.tuple(fc.array(row, { maxLength: 3 }), fc.nat(6)).map(
  ([rows, kind]) =>
    [
      [
        message('Q', "select 'x'"),
        [message('A', 'note'), rows, message('N', ''), message('C', 'OK'), READY],
        called('SELECT', 'select ?'),
      ],
      [
        message('Q', `insert '${'x'.repeat(70_000)}'`),
        [FAILED, READY],
        called('INSERT', 'insert ?', '40001'),
      ],
      [[execute('update t'), message('S')], [executed(rows), READY], called('UPDATE', 'update t')],
      [[execute('fetch'), message('H')], executed(rows), called('FETCH', 'fetch')],
      [[message('P', 's', 'call p()', raw('\0\0')), message('H')], message('1')],
      [
        [execute('delete a'), execute('delete b'), execute('delete c'), message('S')],
        [executed(rows), FAILED, READY],
        called('DELETE', 'delete a'),
        called('DELETE', 'delete b', '40001'),
        called('DELETE', 'delete c'),
      ],
      [
        [message('Q', 'copy t'), rows.map(() => message('d', raw('1\n'))), message('c')],
        [message('G', raw('\0\0\0')), message('C', 'OK'), READY],
        called('COPY', 'copy t'),
      ],
    ][kind],
);

const PROTOCOLS = {
  Redis: { opening: [command('HELLO', '3'), '%0\r\n'], call: redisCall },
  Postgres: {
    opening: [
      raw('\0\0\0\x0f\0\x03\0\0user\0u\0'),
      [message('R', raw('\0\0\0\0')), READY],
      called('STARTUP', ''),
    ],
    call: postgresCall,
  },
};

describe.for(Object.entries(PROTOCOLS))('the %s framer', ([, { opening, call }]) => {
  /** Pipelines of calls, after the opening. */
  const session = fc
    .array(fc.array(call, { minLength: 1, maxLength: 4 }), { maxLength: 4 })
    .map((pipelines) => [[opening], ...pipelines]);
  const roundsOf = (pipelines) =>
    pipelines.map((calls) => [0, 1].map((side) => calls.map((one) => one[side])));
  const whole = (rounds) => {
    const [sent, delivered] = [0, 1].map((side) =>
      bytesOf(rounds.map((round) => round[side])).toString('latin1'),
    );
    return { sent, delivered };
  };

  it.for([
    ['nothing fires', () => {}, RUNS],
    [
      'effects hold every call',
      (call, next) => (call.random() < 0.5 ? latency(0)(call) : next()),
      { ...RUNS, numRuns: 40 },
    ],
  ])('gives the same calls and bytes for any split, when %s', ([, effect, runs]) =>
    fc.assert(
      fc.asyncProperty(session, sizes, async (pipelines, pieces) => {
        const rounds = roundsOf(pipelines);
        const calls = pipelines.flat().flatMap(([, , ...made]) => made);
        const isBig = whole(rounds).sent.length > 9000;
        const result = await play(rounds, isBig ? [...pieces, 20_000] : pieces, effect);
        expect(result).toMatchObject({ ...whole(rounds), warnings: [] });
        // A taken call has its outcome at the first byte, before an error that comes later.
        const shown = (list) => (runs === RUNS ? list : list.map((one) => one.slice(0, 3)));
        expect(shown(result.calls)).toEqual(shown(calls));
      }),
      runs,
    ),
  );

  it('passes bytes that it cannot read on as they are, with one warning', () =>
    fc.assert(
      fc.asyncProperty(
        session,
        sizes,
        fc.uint8Array(),
        fc.nat(1),
        async (pipelines, pieces, noise, side) => {
          const bad = bytesOf('\x01', Buffer.from(noise));
          const rounds = [...roundsOf(pipelines), side ? ['', bad] : [bad, ''], [bad, bad]];
          const result = await play(rounds, [...pieces, 999]);
          expect(result).toMatchObject({
            ...whole(rounds),
            warnings: [expect.stringContaining('goes on as plain TCP')],
          });
        },
      ),
      RUNS,
    ));

  it('loses and changes nothing when any byte is spoiled', () =>
    fc.assert(
      fc.asyncProperty(
        session,
        sizes,
        fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(255)), { maxLength: 3 }),
        async (pipelines, pieces, spoils) => {
          const rounds = roundsOf(pipelines).map((round) => round.map((side) => bytesOf(side)));
          for (const [which, at, byte] of spoils) {
            const bytes = rounds.flat()[which % (2 * rounds.length)];
            bytes[at % Math.min(bytes.length, 200)] = byte;
          }
          const { link, result } = harness(() => {});
          for (const [requests, replies] of rounds) {
            for (const piece of split(requests, [...pieces, 999])) link.fromClient([piece]);
            for (const piece of split(replies, [...pieces, 999])) link.fromServer(piece);
          }
          link.fromClient(null);
          link.fromServer(null);
          expect(result()).toMatchObject(whole(rounds));
          expect(result().warnings.length).toBeLessThan(3);
        },
      ),
      { ...RUNS, numRuns: 1000 },
    ));
});

describe("users' data", () => {
  const SECRET = 'hunter2';
  const inner = fc
    .array(fc.constantFrom(SECRET, ' ', '\n', '"', '$', '-', '--', '/', '\\', '$1'), {
      maxLength: 6,
    })
    .map((parts) => parts.join(''));
  const literal = fc.oneof(
    inner.map((text) => `'${text}''${text}'`),
    inner.map((text) => `E'${text.replaceAll('\\', '\\\\')}\\'${text}x'`),
    inner.map((text) => `$t$${text}'$t$`),
    inner.map((text) => `$$ '${text.replaceAll('$', '')}$$`),
    inner.map((text) => `/* ' /* ${text} */ ${text} */`),
    inner.map((text) => `/* ${text}' */`),
    inner.map((text) => `-- ${text.replaceAll('\n', '')}'\n`),
    fc.constantFrom(
      '"it\'s"',
      'a1',
      '$2',
      '1815.5e3',
      '0x1815',
      'user_1815',
      '"1815abcd-0000-4000-8000-00000000abcd"',
      '(',
      ',',
    ),
  );

  it('is in no shape of a statement', () =>
    fc.assert(
      fc.property(fc.array(literal, { maxLength: 6 }), (parts) => {
        expect(sqlShape(plainSql(`select ${parts.join(' ')}`))).not.toMatch(/hunter|1815/);
      }),
      { ...RUNS, numRuns: 2000 },
    ));

  it.for([
    ['visits', 'visits'],
    ['cart:17:items', 'cart:*'],
    ['rateLimit/10.0.0.1', 'rateLimit/*'],
    ['{user}:ada', '{user}*'],
    ['user-ada', 'user-*'],
    ['ada@example.com', '*'],
    ['ada_l@example.com', '*'],
    ['user17', '*'],
    ['deadbeef-0000-4000-8000-000000000000', '*'],
    ['kQzXwPvTrLmNbGhJ', '*'],
  ])('is not in the shape of the key %s', ([key, shape]) => expect(keyShape(key)).toBe(shape));
});
