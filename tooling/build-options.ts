import type { UserConfig } from 'tsdown';

export const COMMON: UserConfig = {
  target: 'es2022',
  fixedExtension: true,
  logLevel: 'warn',
  report: false,
  checks: { pluginTimings: false },
};

/**
 * Builds every `./dist/….mjs` and `./dist/….cjs` that a manifest names, each from the file of the
 * same name under `sources`.
 */
export function buildsFor(manifest: object, sources: string, options: UserConfig): UserConfig[] {
  const named = (extension: string) =>
    JSON.stringify(manifest).match(new RegExp(`(?<=\\./dist/)[\\w/-]+(?=\\.${extension})`, 'g'));
  return Object.entries({ esm: named('mjs'), cjs: named('cjs') }).flatMap(([format, entries]) =>
    entries
      ? {
          ...COMMON,
          entry: [...new Set(entries)].map((entry) => `${sources}/${entry}.ts`),
          root: sources,
          format: format as 'esm' | 'cjs',
          platform: 'neutral',
          // One file per source file, so that bundlers drop unused ones whole.
          unbundle: true,
          dts: true,
          deps: { neverBundle: [/^node:/] },
          // Default Jest refuses `import()`.
          outputOptions: { dynamicImportInCjs: false },
          ...options,
        }
      : [],
  );
}
