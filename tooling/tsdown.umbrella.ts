import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { commandBuilds } from './build-command.ts';
import { buildsFor, COMMON } from './build-options.ts';
import { usingVendor, vendorBuild } from './build-vendor.ts';

// Builds the root package from the sources of all the others. npm runs this when it installs the
// git URL, where there is no workspace, so the tsconfig's paths resolve imports between them.
const cwd = join(import.meta.dirname, '..');
const root = { cwd, tsconfig: 'tooling/tsconfig.umbrella.json' };
const { './register': _, ...library } = manifest.exports;

export default [
  ...buildsFor(library, 'packages', { ...root, ...usingVendor(join(cwd, 'packages')) }),
  ...[vendorBuild, ...commandBuilds].map((build) => ({ ...COMMON, ...root, ...build })),
];
