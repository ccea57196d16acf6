import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MORE } from '../src/link/codec.ts';
import { endOfScalar, RespScanner } from '../src/redis/resp.ts';
import { blob, raw, value } from './sessions.ts';

const noise = fc.string({ unit: fc.constantFrom(...'$:+*-01/9\r\n'), maxLength: 12 });
const scalar = fc.oneof(
  value.filter((text) => !/^[*~%|]/.test(text)),
  fc.nat(1200).map((size) => blob('\n'.repeat(size))),
  fc.constant('-ERR no 1\r\n'),
);

describe('the end of a RESP line or blob', () => {
  it('is found whatever stands around it, and not before all of it has come', () => {
    const property = fc.property(noise, scalar, noise, (before, text, after) => {
      const from = before.length;
      const bytes = raw(before + text + after);
      expect(endOfScalar(bytes, from)).toBe(from + text.length);
      const early = Array.from(text, (_, size) =>
        endOfScalar(bytes.subarray(0, from + size), from),
      );
      expect(new Set(early)).toEqual(new Set([MORE]));
    });
    fc.assert(property, { seed: 15, numRuns: 300 });
  });

  it('is where the scanner finds it, if it is given for any other bytes', () => {
    const spoiled = fc
      .tuple(value, fc.nat(5), fc.nat(1), noise)
      .map(([text, at, cut, put]) => text.slice(0, at) + put.slice(0, 2) + text.slice(at + cut));
    let found = 0;
    const property = fc.property(fc.oneof(value, spoiled), (text) => {
      const bytes = raw(text + '\n'.repeat(20));
      const end = endOfScalar(bytes, 0);
      if (end === MORE) return;
      found++;
      expect(new RespScanner().read(bytes, 0, bytes.length)).toBe(end);
    });
    fc.assert(property, { seed: 15, numRuns: 3000 });
    expect(found).toBeGreaterThan(500);
  });
});
