import { latency } from '@mishap/core';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainSql, sqlShape } from '../../src/protocols/postgres/sql.ts';
import { keyShape } from '../../src/protocols/redis/commands.ts';
import { bytesOf, command, harness, PROTOCOLS, sizes, split } from './sessions.ts';

const RUNS = { seed: 15, numRuns: 200 };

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

it('a Redis command in a write of its own is the call that it is byte by byte', () => {
  const name = fc.constantFrom(
    'GET',
    'set',
    'MSET',
    'ECHO',
    'EXEC',
    'AUTH',
    '#?',
    '',
    'x'.repeat(41),
  );
  const word = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'\r\n$*1a:\xc3\xa9'), maxLength: 50 }),
    fc.constant('k'.repeat(1100)),
  );
  const commands = fc.array(fc.tuple(name, fc.array(word, { maxLength: 3 })), { maxLength: 4 });
  const property = fc.property(commands, (given) => {
    const [alone, inPieces] = [9999, 1].map((size) => {
      const seen = [];
      const { link, result } = harness(({ method, path }) => void seen.push([method, path]));
      link.fromClient([bytesOf(command('PING'))]);
      for (const [first, rest] of given)
        for (const piece of split(bytesOf(command(first, ...rest)), [size]))
          link.fromClient([piece]);
      return { seen, ...result() };
    });
    expect(alone).toEqual(inPieces);
    expect(alone.seen[0]).toEqual(['PING', '']);
  });
  return fc.assert(property, RUNS);
});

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
