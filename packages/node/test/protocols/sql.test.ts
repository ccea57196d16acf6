import { describe, expect, it } from 'vitest';
import { callOf } from '../../src/protocols/postgres/sql.ts';

describe('a statement', () => {
  it('has one space for each run of white space', () =>
    expect(callOf('-- hi\n (select\ta, b,  c\r\n\tfrom\nt \u00a0where d) ')).toEqual({
      method: 'SELECT',
      path: 'select a, b, c from t where d)',
    }));
});
