import { nth } from '@mishap/core';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { postgresError, redisError, redisNil } from '../../src/net.ts';
import { message } from '../../src/protocols/postgres/messages.ts';
import { probe } from '../../src/protocols/postgres/probe.ts';
import {
  blob,
  bytesOf,
  command,
  execute,
  FAILED,
  harnessWith,
  READY,
  raw,
  sizes,
  split,
} from './sessions.ts';

/** A value that is made of what a framer takes for the start of a reply, a huge one among them. */
const textOf = (...pieces) =>
  fc.array(fc.constantFrom('x', '\r\n', ...pieces), { maxLength: 12 }).map((all) => all.join(''));
const DONE = [message('C', 'OK'), READY];
const refusal = (code, text) => [
  message('E', 'SERROR', 'VERROR', `C${code}`, `M${text}`, ''),
  READY,
];

/** The probe's reply. Its parameters are those of its Parse. */
const DESCRIBED = [
  message('1'),
  message('t', probe().bytes.subarray(13, 47)),
  message('n'),
  message('3'),
];

const CASES = {
  Redis: {
    fault: redisError('OOM', 'full'),
    request: (key) => command('GET', key),
    reply: fc
      .array(textOf('$99999\r\n', '$1\r\n', '*50\r\n', '+OK', '-ERR ', '>', '%', '_'), {
        maxLength: 3,
      })
      .map((values) => `*${values.length}\r\n${values.map(blob).join('')}`),
    marker: "-ERR unknown command 'mishap:injected-fault'\r\n",
    failure: [],
    injected: '-OOM full\r\n',
  },
  Postgres: {
    fault: postgresError('40001', 'again'),
    request: (key) => message('Q', `select ${key}`),
    reply: fc
      .array(textOf('Data', 'D\0\0\xff\0', 'Z\0\0\0\x05I', 'E', '1\0\0\0\x04t', '\0\0\0\xf0'), {
        maxLength: 3,
      })
      .map((values) => [values.map((value) => message('D', raw(value))), DONE]),
    marker: DESCRIBED,
    failure: refusal('42703', 'column "a fault injected by Mishap" does not exist'),
    injected: refusal('40001', 'again'),
  },
};

async function turns(count) {
  for (let i = 0; i < count; i++) await new Promise(setImmediate);
}

describe.for(Object.entries(CASES))('a %s connection that is met inside a reply', ([, given]) => {
  const { fault, request, reply, marker, failure, injected } = given;

  it('passes every real byte on, and puts a fault in its place', () => {
    const property = fc.asyncProperty(
      fc.record({ begun: reply, before: fc.array(reply, { maxLength: 2 }), after: reply }),
      fc.record({ cut: fc.nat(), early: fc.nat(), pieces: fc.option(sizes, { freq: 3 }) }),
      async ({ begun, before, after }, { cut, early, pieces }) => {
        const { link, result } = harnessWith({ isMidway: true }, [nth(before.length + 1, fault)]);
        const hear = (bytes) => {
          for (const piece of pieces ? split(bytes, pieces) : [bytes]) link.fromServer(piece);
        };
        const rest = bytesOf(begun).subarray(cut % bytesOf(begun).length);
        for (let i = 0; i < before.length + 2; i++) link.fromClient([bytesOf(request(`${i}`))]);
        // These come before anything has been sent in the failed call's place.
        const first = rest.subarray(0, early % rest.length);
        hear(first);
        await turns(10);
        hear(bytesOf(rest.subarray(first.length), before, marker));
        await turns(10);
        hear(bytesOf(failure, after));
        await turns(10);
        const { delivered, warnings } = result();
        link.close();
        expect(delivered).toBe(bytesOf(rest, before, injected, after).toString('latin1'));
        expect(warnings).toEqual([]);
      },
    );
    return fc.assert(property, { seed: 15, numRuns: 500 });
  });
});

describe('a connection that is met midway', () => {
  const { request, fault, marker, failure, injected } = CASES.Postgres;
  const text = (...parts) => bytesOf(parts).toString('latin1');

  /** The client and the server speak in turn. */
  async function play(effect, ...sides) {
    const { link, result } = harnessWith({ isMidway: true }, [effect]);
    for (const [i, side] of sides.entries()) {
      if (i % 2 === 0) link.fromClient([bytesOf(side)]);
      else link.fromServer(bytesOf(side));
      await turns(10);
    }
    const all = result();
    link.close();
    return all;
  }

  it('does not take a value for a sign of RESP3', async () => {
    const { Redis } = CASES;
    const { delivered } = await play(redisNil(), Redis.request('a'), ['_id\r\n', Redis.marker]);
    expect(delivered).toBe('_id\r\n$-1\r\n');
  });

  it('leaves an earlier statement its own unknown column', async () => {
    const own = refusal('42703', 'column "typo" does not exist');
    const { delivered } = await play(
      nth(2, fault),
      [request(1), request(2)],
      [own, marker],
      [],
      failure,
    );
    expect(delivered).toBe(text(own, injected));
  });

  it('probes ahead of a batch, in which the server would pass over the probe after an error', async () => {
    const batch = [execute('real'), execute('skipped'), message('S')];
    const { sent, delivered } = await play(
      (call, next) => (call.path === 'real' ? undefined : fault(call, next)),
      batch,
      [marker, FAILED, READY],
      request(1),
      failure,
    );
    expect(sent.startsWith(text(probe().bytes, execute('real')))).toBe(true);
    expect(delivered).toBe(text(FAILED, READY, injected));
  });

  it('finds the end of a row with no fault to help it', async () => {
    const { calls } = await play(() => {}, request(1), ['D 12', DONE, DONE]);
    expect(calls).toEqual([['SELECT', 'select ?', 'response', undefined]]);
  });
});
