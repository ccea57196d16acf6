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
