// The command and its preload are started far more often than they are read, and every process of a run
// loads the preload. So they are built into a few files, and load their heavier imports on first use.
import { sep } from 'node:path';
import type { Rolldown, UserConfig } from 'tsdown';
import { exportsOf, LIBRARIES, vendorFile } from './build-vendor.ts';

/**
 * To `import` one of Node's modules runs all its getters, and those of node:http load undici. The others
 * are slow in themselves. What is listed here can be read and called, but not assigned to.
 */
const SLOW_BUILTINS = ['crypto', 'http', 'http2', 'https', 'tls', 'util', 'zlib'].map(
  (name) => `node:${name}`,
);

const DEFERRED = '\0deferred:';

/** Stands in for a module, and requires it when one of its exports is first read. */
const defer: Rolldown.Plugin = {
  name: 'defer',
  resolveId: {
    order: 'pre',
    handler(id, importer) {
      if (importer?.startsWith(DEFERRED)) return { id, external: true };
      const isDeferred = SLOW_BUILTINS.includes(id) || LIBRARIES.includes(id);
      return isDeferred ? { id: DEFERRED + id, moduleSideEffects: false } : null;
    },
  },
  async load(id) {
    if (!id.startsWith(DEFERRED)) return undefined;
    const name = id.slice(DEFERRED.length);
    const real = `require('${LIBRARIES.includes(name) ? `../../${vendorFile(name)}` : name}')`;
    const names = await exportsOf(name);
    if (!names) return `module.exports = (...args) => ${real}(...args);`;
    return `let real;
      for (const name of '${names}'.split(','))
        Object.defineProperty(exports, name, { enumerable: true, get: () => (real ??= ${real})[name] });`;
  },
};

/** The preload exports nothing, but TypeScript wants to be told so. */
const noTypes: Rolldown.Plugin = {
  name: 'no-types',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'cli/src/register.d.mts', source: 'export {};\n' });
  },
};

/** Each is built alone, because code that is shared with the other would be cut into more files. */
export const commandBuilds: UserConfig[] = ['bin', 'register', 'loader-hooks'].map((name) => ({
  entry: { [`cli/src/${name}`]: `packages/cli/src/${name}.ts` },
  format: 'esm',
  platform: 'node',
  dts: false,
  outputOptions: {
    // Beside the entry, so that a relative path means the same in every file.
    chunkFileNames: `cli/src/${name}-[name].mjs`,
    comments: false,
    codeSplitting: {
      // What is always loaded is one file. It is not the entry, which awaits files that import it.
      groups: [
        { name: 'program', test: /cli[\\/]src[\\/]program\.ts$/ },
        { name: 'base', tags: ['$initial'], test: (id) => !id.endsWith(`${sep}${name}.ts`) },
      ],
    },
  },
  plugins: [defer, name === 'register' && noTypes],
}));
