import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseChanged } from '../../src/documents/excerpt.ts';
import { parseScenario } from '../../src/documents/parse.ts';
import { reparse, rewrite } from '../../src/documents/rewrite.ts';
import { defineDialect } from '../../src/documents/schema/dialect.ts';

const dialect = defineDialect();
const parse = (text) => parseScenario(text, 'scenario', dialect);
const SIZE = 24;

const FORMS = [
  (n) =>
    `  # about r${n}\n  - name: r${n}\n    match: /a${n} # inner\n    effects:\n      - status: 503\n`,
  (n) => `  - {name: r${n}, match: /b, effects: hang}\n\n`,
  (n) =>
    `  - name: r${n}\n    match: /c\n    effects:\n      - respond:\n          body: |\n            - text\n`,
];
const document = fc
  .record({
    head: fc.constantFrom('', '# top\nenabled: true\n'),
    shift: fc.nat(2),
    tail: fc.constantFrom('', 'seed: 1\n', '# the end\n'),
  })
  .map(({ head, shift, tail }) => {
    const rules = Array.from({ length: SIZE }, (_, n) => FORMS[(n + shift) % 3](n));
    return `${head}rules:\n${rules.join('')}${tail}`;
  });

/** All that can be told of a parse, or its error. */
function outcome(read) {
  try {
    const { text, data, lines, rules, place } = read();
    return {
      text,
      data,
      lines,
      names: rules.map(({ name }) => name),
      place: place(rules.length - 1, ''),
    };
  } catch (error) {
    return error.message;
  }
}

it('reading only what has changed gives what reading everything does, whatever the change', async () => {
  const insertion = fc.constantFrom(
    ...[
      '',
      ' ',
      '\n',
      '"',
      '#',
      '- ',
      '1',
      '[',
      '&a ',
      '|',
      '\n---\n',
      '\nseed: 2\n',
      '\nenabled: false\n',
    ],
    ...FORMS.flatMap((form) => [form(3), form(97), form(98), form(99), `  ${form(99)}`]),
  );
  const change = fc.record({
    at: fc.nat(3000),
    length: fc.oneof(fc.nat(2), fc.nat(200)),
    grain: fc.constantFrom('letter', 'line', 'rule', 'rule'),
    insertion,
  });
  let shortCuts = 0;
  const property = fc.property(
    document,
    fc.array(change, { minLength: 1, maxLength: 3 }),
    (text, changes) => {
      let parsed = parse(text);
      for (const { at, length, grain, insertion } of changes) {
        const snap = (offset) =>
          ({
            line: parsed.text.lastIndexOf('\n', offset) + 1,
            rule: parsed.lines?.findLast((line) => line <= offset),
          })[grain] ?? offset;
        const start = at % (parsed.text.length + 1);
        const next =
          parsed.text.slice(0, snap(start)) + insertion + parsed.text.slice(snap(start + length));
        const whole = outcome(() => parse(next));
        expect(outcome(() => reparse(parsed, next, 'scenario', dialect))).toEqual(whole);
        if (parseChanged(parsed, next, 'scenario', dialect)) shortCuts++;
        if (whole.data) parsed = reparse(parsed, next, 'scenario', dialect);
      }
    },
  );
  await fc.assert(property, { seed: 16, numRuns: 300 });
  expect(shortCuts).toBeGreaterThan(100);
});

it('editing only the rules that change keeps each comment with its rule', async () => {
  const position = fc.oneof(fc.nat(SIZE - 1), fc.constantFrom(0, SIZE - 1));
  const EDITS = [
    (rules, a) => rules.with(a, { ...rules[a], enabled: false }),
    (rules, a) => rules.toSpliced(a, 1),
    (rules, a) => rules.toSpliced(a + 1, 0, { match: '/new', effects: [{ hang: null }] }),
    (rules, a, b) => rules.toSpliced(a, 1).toSpliced(b, 0, rules[a]),
  ];
  const property = fc.property(
    document,
    fc.constantFrom(...EDITS),
    position,
    position,
    (text, edit, a, b) => {
      const parsed = parse(text);
      const next = { ...parsed.data, rules: edit(parsed.data.rules, a, b) };
      const edited = rewrite(parsed, next, dialect);
      const whole = rewrite({ ...parsed, lines: undefined }, next, dialect);
      const words = (of) => of.text.split(/\s+/);
      expect([edited.data, words(edited)]).toEqual([next, words(whole)]);
      expect(outcome(() => edited)).toEqual(outcome(() => parse(edited.text)));
    },
  );
  await fc.assert(property, { seed: 16, numRuns: 120 });
});
