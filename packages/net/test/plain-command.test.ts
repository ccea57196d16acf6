import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MORE } from '../src/link/codec.ts';
import { endOfPlainText, PlainCommand } from '../src/redis/plain-command.ts';
import { SPECIAL } from '../src/redis/traits.ts';
import { command } from './sessions.ts';

const word = fc.string({ unit: fc.constantFrom(...'a1*$\r\n'), maxLength: 120, size: 'max' });
const named = (names) =>
  fc
    .tuple(fc.mixedCase(fc.constantFrom(...names)), fc.array(word, { maxLength: 12 }))
    .map(([name, words]) => command(name, ...words));
// The last three have the length and first letter of a special one.
const plain = named(['GET', 'JSON.SET', 'ECHO', 'HSCAN', 'SETRANGEX']);
const options = { seed: 15, numRuns: 300 };

describe.for([
  ['text', endOfPlainText],
  ['bytes', (text, at) => new PlainCommand().read(Buffer.from(text), at)],
])('the end of a plain Redis command in %s', ([, endOf]) => {
  it('is found whatever stands around it, and not before all of it has come', () => {
    const property = fc.property(word, plain, word, (before, text, after) => {
      const from = before.length;
      expect(endOf(before + text + after, from)).toBe(from + text.length);
      const early = Array.from(text, (_, size) => endOf(before + text.slice(0, size), from));
      expect(new Set(early)).toEqual(new Set([MORE]));
    });
    fc.assert(property, options);
  });

  it('is not given for a special command', () => {
    const property = fc.property(named(SPECIAL), (text) => endOf(text, 0) === MORE);
    fc.assert(property, options);
  });

  it.for([
    ['an empty list, which gets no reply', '*0\r\n'],
    ['a null list, which gets none either', `*-1\r\n${command('PING')}`],
    ['lines of text, which get one each', 'X1\r\n$4\r\nPING\r\n'],
    ['a size that is no number', '*1\r\n$:\r\n0123456789\r\n'],
  ])('is not given for %s', ([, text]) => {
    expect(endOf(text, 0)).toBe(MORE);
  });
});
