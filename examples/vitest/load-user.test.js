import { crash, rule, sequence, status, truncate } from 'mishap/core';
import { patchFetch } from 'mishap/fetch';
import { test } from 'mishap/testing/vitest';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { loadUser } from './load-user.js';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('fetch', async () => Response.json({ name: 'Ada' }));
});
afterEach(() => vi.useRealTimers());

// The `chaos` fixture is a fresh scenario, and its patches are undone after the test.
test('gets past a reset and a reply that is cut short', async ({ chaos }) => {
  chaos.setRules([rule('GET /users/*', sequence(crash('reset'), truncate(5)))]);
  patchFetch(chaos);

  const user = loadUser(1);
  await vi.runAllTimersAsync();

  expect(await user).toEqual({ name: 'Ada' });
  expect(chaos).toHaveInjected('GET /users/*', 2);
  expect(chaos).toRetrySafely();
});

test('gives up on a server that stays down', async ({ chaos }) => {
  chaos.setRules([rule('/users/*', status(503))]);
  patchFetch(chaos);

  await Promise.all([expect(loadUser(1)).rejects.toThrow('503'), vi.runAllTimersAsync()]);
});
