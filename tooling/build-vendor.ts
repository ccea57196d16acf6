// The root package has no dependencies. From npm they take ten times the room of their code, so each is
// bundled into one CommonJS file in `dist/vendor`, which both builds and the command share.
import { join } from 'node:path';
import type { Rolldown, UserConfig } from 'tsdown';
import { withInventory } from './build-inventory.ts';

/** As the packages import them. */
export const LIBRARIES: string[] = [
  '@babel/parser',
  '@eslint-community/regexpp',
  '@exodus/bytes/encoding-lite.js',
  '@redis/client',
  'commander',
  'cross-spawn',
  'csv-stringify/sync',
  'dns-packet',
  'fastest-levenshtein',
  'get-stream',
  'jsonc-parser',
  'selfsigned',
  'stacktrace-parser',
  'string-width',
  'text-table',
  'yaml',
  'zod',
];

const nameOf = (library: string) => library.replace(/@|\.js$/g, '').replaceAll('/', '-');

/** From the top of `dist`. */
export const vendorFile = (library: string): string => `vendor/${nameOf(library)}.cjs`;

/** The names that a module exports. Nothing if the module is itself a function. */
export async function exportsOf(specifier: string): Promise<string[] | undefined> {
  const { default: whole, 'module.exports': _, __esModule, ...named } = await import(specifier);
  const names = Object.keys(named);
  return typeof whole === 'function' && names.every((name) => name in whole) ? undefined : names;
}

const ENTRY = 'vendor:';

/** Each name is written out, since Node finds a CommonJS file's exports by reading it. */
const entries: Rolldown.Plugin = {
  name: 'vendor-entries',
  resolveId: (id) => (id.startsWith(ENTRY) ? id : undefined),
  async load(id) {
    if (!id.startsWith(ENTRY)) return undefined;
    const library = id.slice(ENTRY.length);
    return `export { ${(await exportsOf(library)) ?? 'default'} } from '${library}';`;
  },
};

export const vendorBuild: UserConfig = {
  entry: Object.fromEntries(LIBRARIES.map((name) => [`vendor/${nameOf(name)}`, ENTRY + name])),
  format: 'cjs',
  platform: 'node',
  dts: false,
  // The Redis client's optional peers serve features that Mishap does not use.
  deps: { neverBundle: ['@node-rs/xxhash', '@opentelemetry/api'], onlyBundle: false },
  // The `main` of jsonc-parser loads its parts in a way that no bundler follows.
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  outputOptions: { chunkFileNames: 'vendor/[name].cjs', comments: false },
  plugins: [entries, withInventory('vendor')],
};

/** Points the imports of a build with one file per source at the bundled libraries. */
export function usingVendor(sources: string): UserConfig {
  const handler = (id: string): Rolldown.ResolveIdResult =>
    LIBRARIES.includes(id) ? { id: join(sources, vendorFile(id)), external: 'relative' } : null;
  return {
    plugins: [{ name: 'use-vendor', resolveId: { order: 'pre', handler } }],
    // No public type leads to one of them, so no declaration may keep an import of one.
    treeshake: { moduleSideEffects: (id) => (LIBRARIES.includes(id) ? false : undefined) },
    deps: { neverBundle: [/^node:/], dts: { neverBundle: [/^node:/, ...LIBRARIES] } },
  };
}
