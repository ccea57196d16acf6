import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/^#+ |[^\w -]/g, '')
    .replaceAll(' ', '-');

/** The links of a page that lead to no file or heading, in the checkout or in an installed package. */
export function brokenLinks(root, page) {
  const links = readFileSync(join(root, page), 'utf8').matchAll(
    /\]\((?!https?:)([^)#]*)#?([^)]*)\)/g,
  );
  return [...links]
    .filter(([, target, anchor]) => {
      const file = join(root, target ? join(dirname(page), target) : page);
      return (
        !existsSync(file) ||
        (anchor &&
          !readFileSync(file, 'utf8')
            .match(/^#+ .*/gm)
            .map(anchorOf)
            .includes(anchor))
      );
    })
    .map(([link]) => `${page}: ${link}`);
}
