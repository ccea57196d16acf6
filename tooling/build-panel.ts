import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Rolldown } from 'tsdown';

// Bundles the control panel into a module of strings, so that it is still there when an app that
// serves it is bundled. Its libraries are dev dependencies of the root, which a git install has.
const path = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const read = (name: string) => readFileSync(path(name), 'utf8');

const licence = (name: string) => `/*! ${name}\n${read(`node_modules/${name}/LICENSE`)}*/\n`;

const { output } = await Rolldown.build({
  input: path('packages/staging/panel/main.tsx'),
  platform: 'browser',
  // A git install has no workspace.
  resolve: {
    alias: {
      '@mishap/adapter': path('packages/adapter/src/index.ts'),
      // The rest of that entry needs Node.
      '@mishap/explore/internal': path('packages/explore/src/command/labels.ts'),
      '@mishap/core/internal': path('packages/core/src/internal.ts'),
      '@mishap/core': path('packages/core/src/index.ts'),
    },
  },
  // Otherwise it would be taken for a global, and the page would stay blank.
  onLog: (level, log, report) => report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
  write: false,
  output: { format: 'iife', minify: true },
});

// An HTML parser turns CRLF into LF, which would break the page's hashes of these.
const literal = (text: string) => JSON.stringify(text.replaceAll('\r', ''));
const script =
  licence('preact') + licence('uplot') + output[0].code.replaceAll('</script', '<\\/script');
const own = ['base', 'rules', 'tables', 'reports', 'map', 'timeline', 'narrow'].map((name) =>
  read(`packages/staging/panel/styles/${name}.css`),
);
const style = read('node_modules/uplot/dist/uPlot.min.css') + own.join('');
writeFileSync(
  path('packages/staging/src/control/panel-bundle.js'),
  `export const SCRIPT = ${literal(script)};\nexport const STYLE = ${literal(style)};\n`,
);
