import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { hiddenRules, hiderOfLast } from '../../src/documents/hidden-rules.ts';
import { parseScenario } from '../../src/documents/parse.ts';
import { defineDialect } from '../../src/documents/schema/dialect.ts';

const dialect = defineDialect();
const segment = fc.constantFrom(
  ...'users USERS user* *sers us?rs %75sers café caf%C3%A9 a%2Fb a * ** *.json a.json'.split(' '),
);
const glob = fc
  .array(segment, { minLength: 1, maxLength: 3 })
  .map((parts) => `/${parts.join('/')}`);
const match = fc.oneof(
  glob,
  glob.map((path) => `GET ${path}`),
  glob.map((path) => `https://api.example.com${path}`),
  fc.constantFrom('always', 'redis', 'tcp', { redis: { command: 'GET' } }, { point: 'a' }),
  fc
    .record(
      {
        path: fc.array(glob, { minLength: 1, maxLength: 2 }),
        method: fc.constantFrom('GET', ['GET', 'PUT']),
        header: fc.constantFrom('a', 'b'),
      },
      { requiredKeys: [] },
    )
    .filter((conditions) => Object.keys(conditions).length > 0),
);

it('finds by its index the hider that comparing a rule with all before it finds', () => {
  const property = fc.property(fc.array(match, { minLength: 10, maxLength: 30 }), (matches) => {
    const text = JSON.stringify({ rules: matches.map((match) => ({ match, effects: 'hang' })) });
    const { data, rules } = parseScenario(text, 'scenario', dialect);
    const compared = rules.flatMap((_, hidden) => {
      const by = hiderOfLast(data.rules.slice(0, hidden + 1), rules);
      return by === undefined ? [] : { hidden, by };
    });
    expect(hiddenRules(data.rules, rules)).toEqual(compared);
  });
  return fc.assert(property, { seed: 1, numRuns: 200 });
});
