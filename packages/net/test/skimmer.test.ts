import { rule } from '@mishap/core';
import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { redis, redisNil } from '../src/index.ts';
import { message, messagesIn } from '../src/postgres/messages.ts';
import { Skimmer } from '../src/skimmer.ts';
import {
  blob,
  bytesOf,
  command,
  execute,
  executed,
  FAILED,
  harness,
  PROTOCOLS,
  READY,
  raw,
  sizes,
  split,
} from './sessions.ts';

const SYNC = message('S');
const FLUSH = message('H');
const DONE = [message('C', 'OK'), READY];
const parse = (name, sql) => [
  [message('P', name, sql, raw('\0\0')), SYNC],
  [message('1'), READY],
];
const bind = (portal, name) => [
  [message('B', portal, name, raw('\0'.repeat(6))), SYNC],
  [message('2'), READY],
];
const parses = fc
  .tuple(fc.constantFrom('', 's'), fc.constantFrom('a', 'b', 'c', 'd'.repeat(200), 'e'.repeat(2e4)))
  .map((all) => parse(...all));
const binds = fc
  .tuple(fc.constantFrom('', 'p'), fc.constantFrom('', 's'))
  .map((all) => bind(...all));
const naming = fc.oneof(parses, binds);
const together = (exchanges) =>
  [SYNC, READY].map((end, side) => [...exchanges.map((one) => one[side][0]), end]);
const run = (portal) => [[message('E', portal, raw('\0'.repeat(4))), SYNC], DONE];
const heard = (kind, last) => `*3\r\n${blob(kind)}${blob('a')}${last}`;
const GET = [command('GET', 'a'), '$-1\r\n'];
const SELECT = [
  [execute('select 1'), SYNC],
  [executed([]), READY],
];

/** An exchange is what the client and the server say in turn. */
const CASES = {
  Redis: {
    opening: [command('PING'), '+PONG\r\n'],
    plain: GET,
    form: 'text',
    // They leave something behind that a later call depends on.
    exchange: fc.constantFrom(
      [command('MULTI'), '+OK\r\n'],
      [command('multi'), '+OK\r\n'],
      [command('DISCARD'), '+OK\r\n'],
      [command('GET', 'a'), '_\r\n'],
      [command('SET', 'a', Buffer.from('é€').toString('latin1')), '+OK\r\n'],
      [command('RESET'), '+RESET\r\n'],
      [
        command('MONITOR'),
        '+OK\r\n+1.5 [0] "ping"\r\n',
        command('PING'),
        '+2.5 [0] "ping"\r\n',
        '',
        '+PONG\r\n',
      ],
      [
        command('RESET') + command('SUBSCRIBE', 'a'),
        `+RESET\r\n${heard('subscribe', ':1\r\n')}${heard('message', blob('hi'))}`,
        command('PING'),
        heard('message', blob('hi')),
        '',
        '+PONG\r\n',
      ],
      // Counted in characters, the value would end where the PING does.
      [
        command('SET', 'a', Buffer.from('é'.repeat(14)).toString('latin1')) + command('PING'),
        '+OK\r\n',
        '',
        '+PONG\r\n',
      ],
      // The rest of a reply, which looks like the start of another or has the size of two.
      [GET[0], '-ERR', GET[0], '$3\r\n+OK\r\n'],
      [GET[0], '$9\r\nx', '', 'xxxxxxxx\r\n', GET[0] + GET[0], GET[1] + GET[1]],
      // A value that looks like a command, in a write of its own.
      [command('SET', 'a', GET[0]).slice(0, -GET[0].length - 2), '', GET[0], '', '\r\n', '+OK\r\n'],
    ),
    last: [[command('GET', 'last'), '-LAST one\r\n']],
  },
  Postgres: {
    opening: PROTOCOLS.Postgres.opening.slice(0, 2),
    plain: SELECT,
    form: 'parts',
    exchange: fc.oneof(
      parses,
      binds,
      // Several in one write, as pg sends a statement.
      fc.array(naming, { minLength: 1, maxLength: 3 }).map(together),
      fc.tuple(parses, binds).map(together),
      fc.constant([
        [message('C', 'Ss'), SYNC],
        [message('3'), READY],
      ]),
      fc.constant([
        [execute('copy t'), SYNC],
        [message('1'), message('2'), message('n'), message('G', raw('\0\0\0'))],
        [message('d', raw('1\n')), message('c')],
        [],
        SYNC,
        DONE,
      ]),
      // After a simple COPY, a Sync has a reply of its own.
      fc.constant([
        message('Q', 'copy t'),
        [],
        message('c'),
        [message('G', raw('\0\0\0')), DONE],
        SYNC,
        [],
        [],
        READY,
      ]),
      fc.constant([[execute('fail'), FLUSH], FAILED, SYNC, READY]),
    ),
    last: [
      [[message('E', '', raw('\0'.repeat(4))), FLUSH], FAILED],
      [SYNC, READY],
      run(''),
      run('p'),
      bind('', ''),
      run(''),
      bind('', 's'),
      run(''),
    ],
  },
};

/** `[isClients, bytes]`. With `lag`, a reply comes only after the next request. */
function turnsOf(exchanges, lag) {
  const turns = [];
  let late = [];
  for (const exchange of exchanges) {
    const own = exchange.map((side, i) => [i % 2 === 0, bytesOf(side)]);
    turns.push(own.shift(), ...late);
    late = lag ? own.splice(-1) : [];
    turns.push(...own);
  }
  return [...turns, ...late];
}

const tell = (link, [isClients, bytes]) =>
  isClients ? link.fromClient([bytes]) : link.fromServer(bytes);

/** Has `note` take what passes while there is no rule, and gives all that comes of the rest. */
async function afterwards(before, after, note) {
  const { chaos, link, result } = harness(() => {});
  const { rules } = chaos;
  chaos.setRules([]);
  note(link, before);
  const { sent, delivered } = result();
  chaos.setRules(rules);
  for (const turn of after) tell(link, turn);
  // What a nil looks like tells of RESP3 and of MULTI.
  chaos.setRules([rule(redis(), redisNil())]);
  const isRedis = link.protocol === 'redis';
  if (isRedis) link.fromClient([raw(command('GET', 'nil'))]);
  const { length } = result().sent + result().delivered;
  while (isRedis && (result().sent + result().delivered).length === length)
    await new Promise(setImmediate);
  const all = result();
  link.close();
  return {
    ...all,
    sent: all.sent.slice(sent.length),
    delivered: all.delivered.slice(delivered.length),
  };
}

function direct(link, turns) {
  for (const turn of turns) tell(link, turn);
}

/** A write with a part for each message. What is cut short or spoiled is cut anyhow. */
function partsOf(bytes) {
  const chunks = [...messagesIn(bytes)];
  const rest = bytes.subarray(Buffer.concat(chunks).length);
  return [...chunks, rest].filter(({ length }) => length > 0).map((chunk) => ({ chunk }));
}

/** Gives each side's bytes to a skimmer as a client would, and then spoils its own. */
const skimmed =
  (form, readsAt = () => false) =>
  (link, turns) => {
    const skimmer = new Skimmer(link);
    turns.forEach(([isClients, given], i) => {
      const bytes = Buffer.from(given);
      const isText = form === 'text' && Buffer.from(`${bytes}`).equals(bytes);
      if (!isClients) skimmer.fromServer(bytes);
      else if (form === 'parts' && bytes.length > 0) skimmer.write(true, partsOf(bytes), '');
      else skimmer.write(false, isText ? `${bytes}` : bytes, isText ? 'utf8' : 'buffer');
      bytes.fill(0);
      if (readsAt(turns.length - i)) skimmer.catchUp();
    });
    skimmer.catchUp();
  };

describe.for(Object.entries(CASES))('skimming a %s connection', ([name, given]) => {
  const { opening, plain, last } = given;
  const forms = fc.constantFrom('bytes', given.form);

  it('leaves the link as reading every byte would, wherever a rule comes', () => {
    const exchanges = fc.oneof(
      given.exchange.map((one) => [one]),
      PROTOCOLS[name].call
        .filter(([request]) => !/SUBSCRIBE/.test(request))
        .map((call) => [call.slice(0, 2)]),
      fc.nat(40).map((n) => Array(n).fill(plain)),
    );
    const property = fc.asyncProperty(
      fc.array(exchanges, { maxLength: 6, size: 'max' }),
      fc.option(sizes, { freq: 2 }),
      fc.record({
        lag: fc.boolean(),
        form: forms,
        left: fc.nat(5),
        reads: fc.array(fc.nat(6), { maxLength: 4 }),
      }),
      async (session, pieces, { lag, form, left, reads }) => {
        const turns = turnsOf(session.flat(), lag).flatMap(([isClients, bytes]) =>
          [...(pieces ? split(bytes, [...pieces, 999]) : [bytes])].map((one) => [isClients, one]),
        );
        const after = turns.splice(Math.max(0, turns.length - left));
        const [request, ...rest] = turnsOf(last);
        after.splice(lag ? -1 : after.length, 0, request);
        after.push(...rest);
        const before = [...turnsOf([opening]), ...turns];
        const expected = await afterwards(before, after, direct);
        const note = skimmed(form, (toGo) => reads.includes(toGo));
        expect(await afterwards(before, after, note)).toEqual(expected);
        expect(expected.calls.length).toBeGreaterThan(0);
      },
    );
    return fc.assert(property, { seed: 15, numRuns: 800 });
  });

  it('passes over no spoiled bytes that would change a later call', () => {
    const spoils = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 2 });
    const property = fc.asyncProperty(spoils, fc.nat(1), forms, async (changes, side, form) => {
      const spoiled = plain.map((bytes) => bytesOf(bytes));
      for (const [at, byte] of changes) spoiled[side][at % spoiled[side].length] = byte;
      const before = turnsOf([opening, plain, spoiled, plain]);
      const [expected, got] = [direct, skimmed(form)].map((note) => {
        const { chaos, link, result } = harness(() => {});
        const { rules } = chaos;
        chaos.setRules([]);
        note(link, before);
        chaos.setRules(rules);
        for (const turn of turnsOf(last)) tell(link, turn);
        return result().calls;
      });
      // A skimmer may get over bytes at which the link gives up.
      if (expected.length > 0) expect(got).toEqual(expected);
    });
    return fc.assert(property, { seed: 15, numRuns: 1000 });
  });

  it.for([
    ['bytes', false],
    ['bytes', true],
    [given.form, false],
    [given.form, true],
  ])('spares the link the calls that are over (as %s, overlapping: %s)', ([form, lag]) => {
    const { chaos, link } = harness(() => {});
    chaos.setRules([]);
    const passed = vi.spyOn(link.calls, 'pass');
    skimmed(form)(link, turnsOf([opening, ...Array(2000).fill(plain)], lag));
    expect(passed).toHaveBeenCalledTimes(1);
  });
});

describe('skimming a Postgres write in parts', () => {
  const { opening, last } = CASES.Postgres;
  const [SELECTS, SELECTED] = SELECT;

  it.for([
    ['two Binds', together([bind('', ''), bind('', '')])],
    ['two Parses, the second empty', together([parse('', 'a'), parse('', '')])],
    [
      'two statements',
      [
        [SELECTS, SELECTS],
        [SELECTED, SELECTED],
      ],
    ],
    ['a statement whose Sync comes apart', [SELECTS[0], [], SYNC, SELECTED]],
  ])('leaves the link as reading every byte would, after %s', async ([, exchange]) => {
    const turns = turnsOf([opening, SELECT, exchange]);
    // The last reply is still owed when the rule comes.
    const after = [turns.pop(), ...turnsOf(last)];
    const expected = await afterwards(turns, after, direct);
    expect(await afterwards(turns, after, skimmed('parts'))).toEqual(expected);
    expect(expected.calls.length).toBeGreaterThan(0);
  });
});
