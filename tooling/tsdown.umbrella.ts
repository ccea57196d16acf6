import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { buildsFor } from './build-options.ts';

// Builds the root package from the sources of all the others. npm runs this when it installs the
// git URL, where there is no workspace, so the tsconfig's paths resolve imports between them.
export default buildsFor(manifest, 'packages', {
  cwd: join(import.meta.dirname, '..'),
  tsconfig: 'tooling/tsconfig.umbrella.json',
});
