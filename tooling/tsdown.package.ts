import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { buildOptions } from './build-options.ts';

// Builds the package in the working directory, with one entry for each of its exports.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

export default defineConfig({
  ...buildOptions,
  cwd: process.cwd(),
  entry: JSON.stringify(exports).match(/\.\/src\/[^"]+/g) ?? [],
});
