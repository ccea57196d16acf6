import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The bytes, minified and gzipped, that a page pays for the smallest useful set of imports. */
export async function bundleSize() {
  const contents =
    "export { latency, rule, scenario, status } from 'mishap/core'; export { chaosFetch } from 'mishap/fetch';";
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
