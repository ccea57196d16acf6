import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(join(ROOT, page), 'utf8') }));

/** Every fenced block of the docs, in order. */
export const SNIPPETS = PAGES.flatMap(({ page, text }) =>
  [...text.matchAll(/^```(\w+)( no-run)?\n(.*?)^```$/gms)].map((found) => ({
    place: `${page}:${text.slice(0, found.index).split('\n').length}`,
    language: found[1],
    runs: !found[2],
    code: found[3],
  })),
);
