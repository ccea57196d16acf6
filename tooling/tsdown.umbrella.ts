import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildsFor } from './build-options.ts';

// Builds the root package from the sources of all the others. npm runs this when it installs the
// git URL, where there is no workspace, so imports between the packages are resolved here.
const root = join(import.meta.dirname, '..');
const read = (folder: string) =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

function sourceOf(specifier: string): string | undefined {
  const [, name, subpath] = /^@mishap\/([^/]+)(.*)$/.exec(specifier) ?? [];
  const source = name && read(`packages/${name}`).exports[`.${subpath}`]['@mishap/source'];
  return source ? join(root, 'packages', name, source) : undefined;
}

export default buildsFor(read('.'), 'packages', {
  cwd: root,
  tsconfig: 'tooling/tsconfig.base.json',
  plugins: [{ name: 'workspace', resolveId: { order: 'pre', handler: sourceOf } }],
});
