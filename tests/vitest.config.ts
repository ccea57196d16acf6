import { defineConfig, mergeConfig } from 'vitest/config';
import base from '../tooling/vitest.config.ts';

const project = (name, include, extra = {}) =>
  mergeConfig(base, { ...extra, test: { name, include, ...extra.test } });

export default defineConfig({
  test: {
    projects: [
      project('conformance', ['conformance/**/*.test.ts']),
      // The adapter imports `msw` itself, so the other major needs a run of its own.
      project('msw2', ['conformance/msw.test.ts'], {
        resolve: { alias: [{ find: /^msw(?=\/|$)/, replacement: 'msw2' }] },
      }),
      project('features', [
        'explore/**/*.test.ts',
        'net/*.test.ts',
        'server/*.test.ts',
        'staging/*.test.ts',
      ]),
      project('browser', ['browser/*.test.ts']),
      project('repository', ['repository/*.test.ts']),
      project('kubernetes', ['kubernetes/*.test.ts'], {
        test: { testTimeout: 240_000, hookTimeout: 120_000 },
      }),
      project('release', ['release/*.test.ts'], {
        test: { testTimeout: 900_000, hookTimeout: 900_000 },
      }),
    ],
  },
});
