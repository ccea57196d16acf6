import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const BIN = join(ROOT, 'dist/cli/src/bin.mjs');

/** Runs `work` with a new folder outside the checkout. */
export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
