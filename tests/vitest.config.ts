import { globSync } from 'node:fs';
import { defineConfig, mergeConfig } from 'vitest/config';
import base from '../tooling/vitest.config.ts';

/** The matrix of clients and versions, and what needs a browser or starts many processes. */
const SLOW = [
  'conformance/{aborts,certificates,process,real-failures,retries,transparency,undici-held,unfaulted}.test.ts',
  'conformance/{below-http,http2,http2-*}.test.ts',
  'browser/*.test.ts',
  'explore/{protocols.test.ts,command/*.test.ts}',
  'net/{command,held-writes,lookup,toxiproxy,unref}.test.ts',
  'server/{http2,http2-port,proxy-fidelity}.test.ts',
  'staging/{cli,cloud-run,discover,file-edits,fleet,reach,redis-states,run-stop,stop-model}.test.ts',
  'staging/{output-files,secrets,signals,stored-stop}.test.ts',
];

const PROJECTS = {
  conformance: { include: ['conformance/**/*.test.ts'] },
  // The adapter imports `msw` itself, so the other major needs a run of its own.
  msw2: {
    include: ['conformance/msw.test.ts'],
    alias: [{ find: /^msw(?=\/|$)/, replacement: 'msw2' }],
  },
  features: { include: ['{explore,net,server,staging}/**/*.test.ts'] },
  browser: { include: ['browser/*.test.ts'] },
  repository: { include: ['repository/*.test.ts'] },
  kubernetes: { include: ['kubernetes/*.test.ts'], testTimeout: 240_000, hookTimeout: 120_000 },
  release: { include: ['release/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
};

const filesOf = (globs) => globSync(globs, { cwd: import.meta.dirname });

// `npm test` runs the mode `quick`, and `npm run verify` the mode `slow`. Each leaves out just what
// the other runs, and with neither nothing is left out.
export default defineConfig(({ mode }) => {
  const slow = filesOf(SLOW);
  const leftOut = ({ include }) =>
    filesOf(include).filter((file) => mode === (slow.includes(file) ? 'quick' : 'slow'));
  const projects = Object.entries(PROJECTS).map(([name, test]) =>
    mergeConfig(base, { test: { name, exclude: leftOut(test), ...test } }),
  );
  return { test: { projects } };
});
