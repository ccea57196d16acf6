import { readFileSync } from 'node:fs';
import { buildsFor } from './build-options.ts';

// Builds the package in the working directory.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export default buildsFor(manifest, 'src', { cwd: process.cwd() });
