import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'tsdown';
import { buildOptions } from './build-options.ts';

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

/** `./dist/core/src/index.mjs` is built from `packages/core/src/index.ts`. */
const entries = new Set(JSON.stringify(read('.')).match(/(?<=\.\/dist\/)[\w/-]+(?=\.mjs)/g));

export default defineConfig({
  ...buildOptions,
  cwd: root,
  root: join(root, 'packages'),
  entry: [...entries].map((entry) => `packages/${entry}.ts`),
  tsconfig: 'tooling/tsconfig.base.json',
  plugins: [{ name: 'workspace', resolveId: { order: 'pre', handler: sourceOf } }],
});
