import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { buildOptions, sourcesOf } from './build-options.ts';

// Builds the package in the working directory, with one entry for each of its exports.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export default defineConfig({
  ...buildOptions,
  cwd: process.cwd(),
  entry: Object.values(sourcesOf(manifest)),
});
