import { describe, expect, it, vi } from 'vitest';
import { callOf } from '../../src/protocols/postgres/sql.ts';
import { remembered } from '../../src/protocols/remembered.ts';

describe('a statement', () => {
  it('has one space for each run of white space', () =>
    expect(callOf('-- hi\n (select\ta, b,  c\r\n\tfrom\nt \u00a0where d) ')).toEqual({
      method: 'SELECT',
      path: 'select a, b, c from t where d)',
    }));

  it('is read once, although others come between', () => {
    const read = vi.fn((sql) => sql.slice(1));
    expect(['ab', 'c', 'ab', 'de', 'c'].map(remembered(read))).toEqual(['b', '', 'b', 'e', '']);
    expect(read).toHaveBeenCalledTimes(3);
  });

  it.for([
    ['many short', 10_000, 1],
    ['a few long', 100, 16_000],
  ])('is forgotten after %s ones, and then remembered anew', ([, count, size]) => {
    const read = vi.fn((sql) => sql.length);
    const sizeOf = remembered(read);
    sizeOf('first');
    for (let i = 0; i < count; i++) sizeOf(`${i}`.padEnd(size));
    read.mockClear();
    for (const sql of ['first', 'second', 'first']) sizeOf(sql);
    expect(read.mock.calls).toEqual([['first'], ['second']]);
  });
});
