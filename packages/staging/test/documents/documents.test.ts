import { readFileSync } from 'node:fs';
import * as core from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import Ajv from 'ajv';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { jsonSchema, loadScenario } from '../../src/config.ts';
import { parseScenario } from '../../src/documents/parse.ts';
import { defineDialect } from '../../src/documents/schema/dialect.ts';
import { toYaml } from '../../src/documents/write.ts';

const SAMPLE = readFileSync(new URL('./every-effect.yaml', import.meta.url), 'utf8');
const dialect = defineDialect();
const read = (input) => parseScenario(input, 'chaos.yaml', dialect).data;
const withStep = (step) => `rules:\n  - match: /a\n    effects:\n      - ${step}\n`;
const step = (text) => read(withStep(text)).rules[0].effects[0];

async function statuses(document, count, options) {
  const fetch = chaosFetch(await loadScenario(document, options), {
    fetch: async () => new Response(),
  });
  const found = [];
  for (let i = 0; i < count; i++) found.push((await fetch('https://a.test/a')).status);
  return found;
}

describe('a document', () => {
  it('can say every built-in that takes no function', () => {
    const needsCode = ['scenario', 'rule', 'networkError', 'faultKind', 'mapJson', 'pipeBody'];
    const schema = JSON.stringify(jsonSchema());
    const missing = Object.keys(core).filter(
      (name) => !schema.includes(`"${name === 'withProbability' ? 'probability' : name}":`),
    );
    expect(missing.sort()).toEqual(needsCode.sort());
    expect(read(SAMPLE).rules).toHaveLength(4);
  });

  it('gives the same faults as the same rule in code', async () => {
    const inCode = core.scenario([core.rule('/a', core.withProbability(0.3, core.status(503)))], {
      seed: 9,
    });
    const fetch = chaosFetch(inCode, { fetch: async () => new Response() });
    const expected = [];
    for (let i = 0; i < 30; i++) expected.push((await fetch('https://a.test/a')).status);
    expect(await statuses(`seed: 9\n${withStep('{ status: 503, probability: 30% }')}`, 30)).toEqual(
      expected,
    );
  });

  it('applies gates in one order, however they are written', async () => {
    expect(await statuses(withStep('{ times: 2, status: 503, every: 2 }'), 6)).toEqual([
      200, 503, 200, 503, 200, 200,
    ]);
  });

  it("can name an effect of the user's, and no other code", async () => {
    const effects = { teapot: (code = 418) => core.status(code) };
    expect(
      await statuses(withStep('sequence: [teapot, { Tea-Pot: 410 }]'), 3, { effects }),
    ).toEqual([418, 410, 200]);
    await expect(
      loadScenario(withStep('mine'), { effects: { mine: core.status(418) } }),
    ).rejects.toThrow('a function that returns the effect');
    await expect(loadScenario(withStep('constructor'))).rejects.toThrow('is unknown here');
  });

  it('passes the generated JSON Schema, which refuses an unknown key', () => {
    const validate = new Ajv({ strict: false }).compile(jsonSchema());
    expect([validate(parseYaml(SAMPLE)), validate.errors]).toEqual([true, null]);
    expect(validate(parseYaml(withStep('latncy: 1')))).toBe(false);
  });
});

describe('as people save it', () => {
  const utf16 = Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le');
  const json = JSON.stringify(parseYaml(SAMPLE), null, '\t');

  it.for([
    ['with a BOM', Buffer.from(`\uFEFF${SAMPLE}`)],
    ['in UTF-16 LE', utf16],
    ['in UTF-16 BE', Buffer.from(utf16).swap16()],
    ['with CRLF', SAMPLE.replaceAll('\n', '\r\n')],
    [
      'with keys in other cases',
      SAMPLE.replace('longTail', 'long-tail')
        .replace('bytesPerSecond', 'BYTES_PER_SECOND')
        .replace('rules', 'Rules'),
    ],
    [
      'as JSON with tabs, comments and a trailing comma',
      `// top\n${json.replace('"seed"', '/* a "seed" */ "seed"').replace(/\n}$/, ',\n}')}`,
    ],
  ])('loads the same %s', ([, input]) => {
    expect(read(input)).toEqual(read(SAMPLE));
  });

  it.for([
    [
      '{ hang, probability: 10% }',
      '{ hang, probability: "0.1" }',
      '{ hang, with_probability: 10 % }',
    ],
    ['latency: 500 ms', 'latency: 0.5s', 'latency: "500"', 'Latency: .5 Seconds'],
    ['throttle: 125 KB/s', 'throttle: 1 Mbit/s', 'throttle: 1Mbps', 'throttle: 125000'],
    ['truncate: 1 KiB', 'truncate: "1024"'],
    ['status: "503"', 'status: 503'],
    ['crash: Connect_Timeout', 'crash: connect-timeout'],
  ])('reads "%s" like its other spellings', ([first, ...others]) => {
    for (const other of others) expect(step(other)).toEqual(step(first));
  });

  it('keeps numbers in headers as they are written, and a JSON body as it is', () => {
    expect(step('status: { code: 200, headers: { x-v: 1.10, x-id: 007 } }').status.headers).toEqual(
      { 'x-v': '1.10', 'x-id': '007' },
    );
    expect(step('json: [200, { name: 1, Snake_Key: true }]').json[1]).toEqual({
      name: 1,
      Snake_Key: true,
    });
  });

  it('expands anchors and merges', () => {
    const { rules } = read(
      'definitions: [&slow { match: /a, effects: [hang] }]\nrules: [*slow, { <<: *slow, match: /b }]',
    );
    expect(rules.map(({ match, effects }) => [match, effects])).toEqual([
      ['/a', [{ hang: null }]],
      ['/b', [{ hang: null }]],
    ]);
  });
});

describe('a mistake', () => {
  const laughs = `definitions:\n${Array.from({ length: 12 }, (_, i) => `  - &a${i} [${Array(9).fill(i ? `*a${i - 1}` : 'lol')}]`).join('\n')}\nrules: []`;

  it.for(
    [
      [withStep('status: 503\n        probability: 10'), '5:22: 10 is ambiguous; write 10% or 0.1'],
      [withStep('latncy: 5'), '4:9: "latncy" is unknown here; did you mean "latency"?'],
      [withStep('delay: 5'), '4:9: "delay" is unknown here; did you mean "latency"?'],
      [withStep('hnag'), '4:9: "hnag" is unknown here; did you mean "hang"?'],
      [withStep('crash: rest'), '4:16: "rest" is unknown here; did you mean "reset"?'],
      [withStep('latency: 1,5s'), '4:18: "1,5s" is ambiguous'],
      [withStep('latency'), '4:9: expected a duration, like 500ms or 2s, but got nothing'],
      [
        withStep('throttle: 50 kb/s'),
        '4:19: "50 kb/s" is ambiguous; write 50 kB/s for bytes or 50 kbit/s for bits',
      ],
      [withStep('jitter: [3s, 1s]'), '4:17: jitter(): min (3000ms) is above max (1000ms)'],
      [withStep('chain: [{ status: 99 }]'), '4:27: status(): the status must be'],
      [withStep('{ status: 503, nth: 0 }'), '4:29: nth(): n must be'],
      [withStep('longTail: { median: 1 }'), '4:19: "p99" is missing'],
      [withStep('latency: 1\n        status: 503'), '5:9: latency and status are in one item'],
      [withStep('probability: 10%'), '4:9: this item names no effect'],
      [withStep('{ latency: 1, Latency: 2 }'), '4:23: "latency" is given twice'],
      [withStep('latency: !!js/function x'), '4:18: a document is data'],
      ['rules:\n  - match: api/users\n    effects: hang', '2:12: match(): a path must be'],
      ['rules:\n  - match: **/a\n    effects: hang', '2:12: there is no anchor'],
      ['rules:\n  - effects: hang', '2:5: "match" is missing'],
      ['rules:\n\t- match: /a', '2:1: indent with spaces'],
      ['version:\u00a01\nrules: []', '1:9: this is a no-break space'],
      ['```yaml\nrules: []\n```\n', '1:1: this is the fence of a Markdown code block'],
      ['\n  ~~~\n  rules: []\n  ~~~', '2:3: this is the fence'],
      ['Try this:\n\n```json\n{ "rules": [] }\n```', '3:1: this is the fence'],
      ['{ "rules": [] }\n```', '2:1: this is the fence'],
      [withStep('truncate: 1.000'), '4:19: "1.000" is not a whole number of bytes'],
      [withStep('throttle: 50.000'), '4:19: "50.000" is ambiguous'],
      [withStep('json: [200, 12345678901234567890]'), '4:21: 12345678901234567890 is too large'],
      [withStep('status 503'), '4:9: "status 503" is unknown here; did you mean "status: 503"?'],
      [`rules:\n${'- a\n'.repeat(20_000)}`, '10002:1: there are over 10,000 rules'],
      ['version: 2\nnew: 1\nrules: []', '1:10: this Mishap reads version 1'],
      [
        'expires: 2030-01-01 12:00\nrules: []',
        '1:10: "2030-01-01 12:00" needs a date, a time and a zone',
      ],
      ['{ "rules": [], "seed": NaN }', '1:24: not valid JSON: "NaN" is no number'],
      ['{ "rules": [] "seed": 1 }', '1:15: not valid JSON: comma expected'],
      ['# nothing\n', '1:1: the document is empty'],
      [
        Buffer.from('rules: []', 'utf16le'),
        '1:2: this is not UTF-8 text, nor UTF-16 with a byte-order mark',
      ],
      [Buffer.from('rules: []\n# caf\xe9', 'latin1'), '2:6: this is not UTF-8'],
      [`rules: []\n#${'x'.repeat(2 ** 20)}`, '1:1: the document is over 1 MiB'],
      [`rules: [${Array(10_001).fill('{}')}]`, '1:8: there are over 10,000 rules'],
      [`rules: ${'['.repeat(500_000)}`, '1:40: the document is nested more than 32'],
      [`rules:\n${'- '.repeat(200_000)}`, '2:65: the document is nested more than 32'],
      ['rules: &a [*a]', '1:12: the document is nested more than 32'],
      [laughs, '7:22: with its aliases expanded, the document is over 1 MiB'],
    ].map(([text, message]) => ({ text, message })),
  )('is refused with $message', ({ text, message }) => {
    expect(() => read(text)).toThrow(`chaos.yaml:${message}`);
  });
});

describe('for any document', () => {
  const { rules } = read(SAMPLE);
  const words = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('007', 'true', 'null', '*a', '<<', '# a', 'a: b', '1e3', '\n', '__proto__'),
  );
  const steps = fc.oneof(
    fc.constantFrom(...rules.flatMap(({ effects }) => effects)),
    fc.record({
      latency: fc.double({ min: 0, max: 1e9, noNaN: true }),
      probability: fc.double({ min: 0, max: 1, noNaN: true }),
    }),
    fc.record({
      json: fc.record({
        status: fc.constant(200),
        body: fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.dictionary(words, words)),
      }),
    }),
    fc.record({ respond: fc.record({ body: words }) }),
  );
  const rule = fc.record({
    match: fc.constantFrom(...rules.map(({ match }) => match)),
    effects: fc.array(steps, { minLength: 1, maxLength: 3 }),
  });
  const documents = fc.tuple(fc.array(rule, { maxLength: 3 }), words).map(([list, name]) => ({
    rules: list.map((each, i) => (i === 0 && name.trim() ? { name, ...each } : each)),
  }));

  it('export and import give it back', async () => {
    await fc.assert(
      fc.property(documents, (document) => {
        const data = read(JSON.stringify(document));
        expect(read(toYaml(data))).toEqual(data);
        expect(read(JSON.stringify(data))).toEqual(data);
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  it('damage gives a document or a located error, never a crash', async () => {
    const texts = fc.constantFrom(SAMPLE, JSON.stringify(read(SAMPLE), null, 1));
    const junk = fc.oneof(
      fc.constantFrom(...'[]{}:-&*!|>"\'#%@,?\n\t\\\0', '<<: ', '---', 'null', '&a ', '*a'),
      fc.string({ maxLength: 3 }),
    );
    await fc.assert(
      fc.property(
        texts,
        fc.array(fc.tuple(fc.nat(), fc.nat(30), junk), { minLength: 1, maxLength: 3 }),
        (text, edits) => {
          const damaged = edits.reduce(
            (soFar, [at, cut, put]) =>
              soFar.slice(0, at % soFar.length) + put + soFar.slice((at % soFar.length) + cut),
            text,
          );
          let outcome;
          try {
            outcome = `version ${read(Buffer.from(damaged)).version}`;
          } catch (error) {
            outcome = error.message;
          }
          expect(outcome).toMatch(/^(version 1$|chaos\.yaml:\d+:\d+: \S)/);
        },
      ),
      { seed: 6, numRuns: 600 },
    );
  });
});
