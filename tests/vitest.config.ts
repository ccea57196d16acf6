// Runs every test: those beside a package's code, and those here, which cross packages.
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = join(import.meta.dirname, '..');

/** The matrix of clients and versions, and what needs a browser or starts many processes. */
const SLOW = [
  'tests/conformance/{aborts,certificates,process,real-failures,retries,transparency}.test.ts',
  'tests/conformance/{below-http,http2,http2-*}.test.ts',
  'tests/{browser/*,commands/*,explore/{protocols,service},net/command,protocol/*}.test.ts',
  'packages/undici/test/undici-held*.test.ts',
  'packages/node/test/*/{held-writes,http2-only-later,lookup,parting,process-end,unfaulted,unref}.test.ts',
  'packages/explore/test/command/*.test.ts',
  'packages/proxy/test/{http2-port,proxy-fidelity,toxiproxy}.test.ts',
  'packages/staging/test/{commands,panel}/*.test.ts',
  'packages/cli/test/cli.test.ts',
];

const CONFORMANCE = [
  'tests/conformance/*.test.ts',
  'packages/{fetch,undici,axios,got,msw}/test/*.test.ts',
  'packages/node/test/http/*.test.ts',
];
const BROWSER = ['tests/browser/*.test.ts', 'packages/staging/test/panel/*.test.ts'];

const PROJECTS = {
  conformance: { include: CONFORMANCE },
  // The adapter imports `msw` itself, so the other major needs a run of its own.
  msw2: {
    include: ['packages/msw/test/*.test.ts'],
    alias: [{ find: /^msw(?=\/|$)/, replacement: 'msw2' }],
  },
  features: {
    include: ['packages/*/test/**/*.test.ts', 'tests/{commands,explore,net,protocol}/*.test.ts'],
    exclude: [...CONFORMANCE, ...BROWSER],
  },
  browser: { include: BROWSER },
  repository: { include: ['tests/repository/*.test.ts'] },
  kubernetes: {
    include: ['tests/kubernetes/*.test.ts'],
    testTimeout: 240_000,
    hookTimeout: 120_000,
  },
  release: { include: ['tests/release/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
};

const COMMON = {
  testTimeout: 30_000,
  hookTimeout: 60_000,
  // The settings under test must not leak in from the shell.
  env: { MISHAP: '', MISHAP_SEED: '', MISHAP_SCENARIO: '' },
  unstubEnvs: true,
  unstubGlobals: true,
  restoreMocks: true,
};

// Tests run on the sources. The release checks set TEST_BUILT to run them on `dist`, which has no private entries.
const conditions = [...(process.env.TEST_BUILT ? [] : ['@mishap/source']), 'node'];
const alias = [
  { find: /^@mishap\/adapter$/, replacement: join(root, 'packages/adapter/src/index.ts') },
  {
    find: /^@mishap\/(\w+)\/(internal|protocols)$/,
    replacement: join(root, 'packages/$1/src/$2.ts'),
  },
];

const filesOf = (globs) => globSync(globs, { cwd: root });

// `npm test` runs the mode `quick`, and `npm run verify` the mode `slow`. Each leaves out just what
// the other runs, and with neither nothing is left out.
export default defineConfig(({ mode }) => {
  const slow = filesOf(SLOW);
  const isLeftOut = (file) => mode === (slow.includes(file) ? 'quick' : 'slow');
  const projects = Object.entries(PROJECTS).map(([name, { exclude = [], ...test }]) => ({
    root,
    resolve: { alias },
    ssr: { resolve: { conditions } },
    test: {
      name,
      ...COMMON,
      ...test,
      exclude: [...exclude, ...filesOf(test.include).filter(isLeftOut)],
    },
  }));
  return { test: { projects } };
});
