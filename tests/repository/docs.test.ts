import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadScenario } from '@mishap/staging/config';
import { beforeAll, expect, it } from 'vitest';
import { start, TESTS } from '../support/processes.ts';
import { brokenLinks, PAGES, ROOT, SNIPPETS } from './snippets.ts';

const FOLDER = join(TESTS, '.scratch/docs');

const programs = SNIPPETS.filter(({ language }) => language === 'ts' || language === 'js').map(
  (snippet) => {
    const isTest = snippet.code.includes("from 'vitest'");
    return {
      ...snippet,
      isTest,
      file: join(
        FOLDER,
        `${snippet.place.replace(/\W/g, '-')}${isTest ? '.test' : ''}.${snippet.language}`,
      ),
    };
  },
);

const node = (...args) => start(process.execPath, args, { cwd: FOLDER }).done;

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { file, code } of programs) writeFileSync(file, code);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'esnext',
    types: ['node'],
    noEmit: true,
    skipLibCheck: true,
  };
  writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(FOLDER, 'vitest.config.js'), 'export default {};');
});

it('every TypeScript snippet compiles against the built package', async () => {
  expect(await node(join(ROOT, 'node_modules/typescript/bin/tsc'))).toMatchObject({
    code: 0,
    stdout: '',
  });
});

it.for(programs.filter(({ runs }) => runs))('$place runs', async ({ file, isTest }) => {
  const args = isTest
    ? [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', file]
    : ['--import', join(TESTS, 'repository/loopback-only.mjs'), file];
  expect(await node(...args)).toMatchObject({ code: 0, stderr: '' });
});

// The snippets run here on a later Node, which has both.
it('no runnable snippet has `using` or `Promise.withResolvers`, which Node 20 lacks', () => {
  const tooNew = /\busing\s+[\w$]+\s*(=|:|of\b)|\bPromise\.withResolvers\b/;
  const found = programs.filter(({ runs, code }) => runs && tooNew.test(code));
  expect(found.map(({ place }) => place)).toEqual([]);
});

it("the guide's report is what its example prints", async () => {
  const inGuide = ({ place }) => place.startsWith('docs/guides/finding-bugs.md:');
  const shown = SNIPPETS.filter(inGuide).find(({ language }) => language === 'text').code;
  const { file } = programs.find(inGuide);
  const { stdout } = await node(file);
  expect(stdout.replace(file, '…/checkout.mjs').replace(/(mishap1\..{12})[^']+/, '$1…')).toBe(
    shown,
  );
});

it("the manual's first page links to every other", () => {
  const { text } = PAGES.find(({ page }) => page === 'docs/README.md');
  const others = PAGES.flatMap(({ page }) => /^docs\/(?!README)(.*)/.exec(page)?.[1] ?? []);
  expect(others.filter((page) => !text.includes(`](${page})`))).toEqual([]);
});

it.for(SNIPPETS.filter(({ language, runs }) => language === 'yaml' && runs))(
  '$place is a scenario',
  async ({ code }) => {
    expect((await loadScenario(code)).rules).not.toEqual([]);
  },
);

it.for(PAGES)('every link in $page leads somewhere', ({ page }) => {
  expect(brokenLinks(ROOT, page)).toEqual([]);
});
