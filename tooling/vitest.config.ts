import { defineConfig } from 'vitest/config';

// Tests run on the sources. The release checks set TEST_BUILT to run them on `dist` instead.
const conditions = [...(process.env.TEST_BUILT ? [] : ['@mishap/source']), 'node'];

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // The settings under test must not leak in from the shell.
    env: { MISHAP: '', MISHAP_SEED: '', MISHAP_SCENARIO: '' },
    unstubEnvs: true,
    unstubGlobals: true,
    restoreMocks: true,
  },
});
