import { crash, header, rule, times } from '@mishap/core';
import { chaosFetch, patchFetch } from '@mishap/fetch';
import { describe, expect } from 'vitest';
import { test } from '../src/vitest.ts';

const original = fetch;

async function exercise(chaos) {
  chaos.setRules([
    { ...rule(header('x-beta'), crash()), name: 'beta' },
    { ...rule('/a', times(3, crash())), name: 'flaky' },
  ]);
  for (let i = 0; i < 3; i++) await chaosFetch(chaos)('https://a.test/a').catch(() => {});
}

test('toHaveInjected goes by rule and count', async ({ chaos }) => {
  expect(chaos).not.toHaveInjected();
  await exercise(chaos);
  expect(chaos).toHaveInjected();
  expect(chaos).toHaveInjected('flaky', 3);
  expect(chaos).not.toHaveInjected('flaky', 2);
  expect(() => expect(chaos).not.toHaveInjected('flakey')).toThrow('no rule is named "flakey"');
});

test('a failure shows the seed, the journal and what an unmatched rule wanted', async ({
  chaos,
}) => {
  await exercise(chaos);
  for (const part of [
    `Seed: ${chaos.seed}`,
    'beta: never matched; it wanted header(x-beta)',
    '#3 GET a.test/a → reset [crash reset]',
  ]) {
    expect(() => expect(chaos).toHaveInjected('beta')).toThrow(part);
  }
  expect(() => expect(chaos).toRetrySafely({ minPause: '1h' })).toThrow(
    'no-backoff: GET a.test/a was retried 2 times',
  );
});

describe('the fixture', () => {
  test('lets a test patch without undoing', ({ chaos }) => {
    chaos.setRules([rule('/a', crash())]);
    patchFetch(chaos);
    expect(fetch).not.toBe(original);
  });

  test('has undone that by the next test, which gets a fresh scenario', ({ chaos }) => {
    expect([fetch, chaos.rules]).toEqual([original, []]);
    expect(chaos).toRetrySafely();
  });
});
