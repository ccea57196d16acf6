import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseScenario } from '../../src/documents/parse.ts';
import { switched } from '../../src/documents/rewrite.ts';
import { defineDialect } from '../../src/documents/schema/dialect.ts';
import { saysStopped } from '../../src/documents/text/switch-line.ts';

const dialect = defineDialect();
const parse = (text) => parseScenario(text, 'test', dialect);

const BODY =
  'rules:\n  - match: /a\n    enabled: false\n    effects:\n      - respond:\n          body: |+\n            enabled: false';
const RULES = '[{"match":"/a","enabled":false,"effects":["hang"]}]';
const yaml = fc
  .tuple(
    fc.constantFrom('', '---\n', '# enabled: false\n', 'definitions: { a: &off false }\n'),
    fc.shuffledSubarray([BODY, 'seed: 1'], { minLength: 2 }),
    fc.constantFrom(
      '',
      'enabled: true',
      'Enabled:  no # why',
      '"enabled": "off"',
      'enabled:\n  false',
      'enabled: *off',
      'en_abled: false',
    ),
    fc.nat(2),
    fc.constantFrom('', '\n', '\n...\n'),
  )
  .map(
    ([start, keys, line, at, end]) =>
      start + keys.toSpliced(at, 0, line).filter(Boolean).join('\n') + end,
  );
const others = fc.constantFrom(
  `{"rules":${RULES}}`,
  `{\n  // why\n  "enabled": true,\n  "rules": ${RULES}\n}\n`,
  `{"Enabled":"no","rules":${RULES}}`,
  '{ rules: [] }',
  '{\nrules: [],\nenabled: true\n}',
  '  rules: []\n  enabled: true\n',
);

it('setting the switch without a parser gives what a parser would, or declines', async () => {
  let quick = 0;
  await fc.assert(
    fc.property(fc.oneof(yaml, others), fc.boolean(), (text, enabled) => {
      let before;
      try {
        before = parse(text);
      } catch {
        return;
      }
      if (saysStopped(text)) expect(before.data.enabled).toBe(false);
      const after = switched(before, enabled);
      if (!after) return;
      quick++;
      expect([parse(after.text).data, saysStopped(after.text)]).toEqual([after.data, !enabled]);
    }),
    { seed: 2, numRuns: 1000 },
  );
  expect(quick).toBeGreaterThan(200);
});
