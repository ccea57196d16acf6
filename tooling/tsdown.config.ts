// The one build: the root package, from the sources of all the others. npm runs it when it installs the
// git URL, where there is no workspace, so the tsconfig's paths resolve imports between them.
import { join } from 'node:path';
import type { UserConfig } from 'tsdown';
import manifest from '../package.json' with { type: 'json' };
import { commandBuilds } from './build-command.ts';
import { usingVendor, vendorBuild } from './build-vendor.ts';

const cwd = join(import.meta.dirname, '..');

const COMMON: UserConfig = {
  cwd,
  tsconfig: 'tooling/tsconfig.build.json',
  target: 'es2022',
  fixedExtension: true,
  logLevel: 'warn',
  report: false,
  checks: { pluginTimings: false },
};

/** Each `./dist/….cjs` that the manifest exports is built from the source of the same name. */
const entries = JSON.stringify(manifest.exports).match(/(?<=\.\/dist\/)[\w/-]+(?=\.cjs)/g) ?? [];

const libraryBuilds = (['esm', 'cjs'] as const).map(
  (format): UserConfig => ({
    entry: entries.map((entry) => `packages/${entry}.ts`),
    root: 'packages',
    format,
    platform: 'neutral',
    // One file per source file, so that bundlers drop unused ones whole.
    unbundle: true,
    dts: true,
    // Default Jest refuses `import()`.
    outputOptions: { dynamicImportInCjs: false },
    ...usingVendor(join(cwd, 'packages')),
  }),
);

export default [...libraryBuilds, vendorBuild, ...commandBuilds].map((build) => ({
  ...COMMON,
  ...build,
}));
