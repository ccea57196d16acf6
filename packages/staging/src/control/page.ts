import { createHash } from 'node:crypto';
import type { Exploration } from '@mishap/explore/internal';
import { SCRIPT, STYLE } from './panel-bundle.js';
import type { Report } from './shapes.ts';

const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

function page(title: string, connect: string, data = ''): string {
  const policy = `default-src 'none'; img-src data:; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}; connect-src ${connect}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>${data}<script>${SCRIPT}</script></body>
</html>
`;
}

/** It holds no data, so it is served without the token. */
export function panelPage(): string {
  return page('Mishap', "'self'");
}

function dataPage(title: string, id: string, data: object): string {
  // With no `<` in it, nothing in the data can end its element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return page(title, "'none'", `<script type="application/json" id="${id}">${json}</script>`);
}

export const reportPage = (report: Report): string => dataPage('Mishap report', 'report', report);

export const explorePage = (results: Exploration): string =>
  dataPage('Mishap findings', 'exploration', results);
