import type { UserConfig } from 'tsdown';

export const buildOptions: UserConfig = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  // One file per source file, so that bundlers drop unused ones whole.
  unbundle: true,
  dts: true,
  deps: { neverBundle: [/^node:/] },
  logLevel: 'warn',
  report: false,
};

/** The source file behind each subpath that a package exports or imports. */
export function sourcesOf(manifest: { exports: object; imports?: object }): Record<string, string> {
  const sources: Record<string, string> = {};
  for (const [subpath, target] of Object.entries({ ...manifest.exports, ...manifest.imports })) {
    if (target['@mishap/source']) sources[subpath] = target['@mishap/source'];
  }
  return sources;
}
