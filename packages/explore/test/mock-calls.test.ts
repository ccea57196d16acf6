import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { withoutSeams, withSeams } from '../src/probe/edits/mock-calls.ts';

/** Runs code in which every fetch is `record`, and gives what that saw, and how often the seam was passed. */
function run(code) {
  const seen = [];
  let passed = 0;
  function record(...args) {
    seen.push([this?.name, ...args]);
  }
  const seam = (callee, self) =>
    typeof callee !== 'function'
      ? callee
      : function (...args) {
          passed++;
          return callee.apply(self ?? this, args);
        };
  const client = { name: 'client', fetch: record, options: { name: 'options', fetchImpl: record } };
  const scope = {
    fetch: record,
    client,
    node_fetch_1: { default: record },
    __privateGet: () => record,
    _fetch: 0,
    $mishap$: seam,
  };
  new Function(...Object.keys(scope), `'use strict';${code}`)(...Object.values(scope));
  return { seen, passed };
}

const CALLS = [
  'fetch(1)',
  'fetch?.(1)',
  'client.fetch(1, 2)',
  'client.options.fetchImpl(1)',
  '(0, client.fetch)(1)',
  '(0, node_fetch_1.default)(1)',
  '(client.noFetch ?? fetch)(1)',
  'fetch.call(client, 1)',
  'client.fetch.apply(client.options, [1])',
  'client\n  .fetch(1)',
  "new (class { name = 'own'; #fetch = fetch; go() { this.#fetch(1) } })().go()",
  '__privateGet(client, _fetch).call(client, 1)',
];
const OTHERS = [
  "'fetch(1)'",
  '/* fetch(1) */ 0',
  '`fetch(1)`',
  '/fetch(1)/',
  'client.absent?.fetch(1)',
  '({ fetch(a) {} })',
];

it.for(CALLS)('%s passes the seam once, with its own this and arguments', (code) => {
  expect(run(withSeams(code, 'a.js'))).toEqual({ seen: run(code).seen, passed: 1 });
});

it('edited code does the same on the same lines, and gives its text back', () => {
  const statements = fc.array(fc.constantFrom(...CALLS, ...OTHERS), { maxLength: 8 });
  fc.assert(
    fc.property(statements, fc.constantFrom(';', ';\n', '; // é😀\n', ','), (parts, between) => {
      const code = parts.join(between);
      const edited = withSeams(code, 'a.js');
      expect(run(edited)).toEqual({
        seen: run(code).seen,
        passed: parts.filter((part) => CALLS.includes(part)).length,
      });
      expect(edited.split('\n')).toHaveLength(code.split('\n').length);
      expect(withoutSeams(edited)).toBe(code);
    }),
    { seed: 1 },
  );
});

it('reads TypeScript, and leaves alone what it cannot read', () => {
  expect(withSeams('const a: Promise<T> = fetch!(url as string);', 'a.ts')).toContain(
    '$mishap$(fetch,',
  );
  expect(withSeams('fetch(1) }{', 'a.js')).toBe('fetch(1) }{');
});
