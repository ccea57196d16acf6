import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** One ES module of a file and all that it imports. */
export async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    format: 'esm',
    conditions: process.env.TEST_BUILT ? [] : ['@mishap/source'],
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}
