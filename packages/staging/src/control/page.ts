import { createHash } from 'node:crypto';
import type { ExploreResults } from '@mishap/explore/internal';
import type { ExperimentResults } from '../experiment/results.ts';
import { CHOICES } from '../traffic/choices.ts';
import { SCRIPT, STYLE } from './panel-bundle.js';
import type { Report } from './shapes.ts';

const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

function page(title: string, connect: string, id: string, data: object): string {
  // With no `<` in it, nothing in the data can end its element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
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
<body><script type="application/json" id="${id}">${json}</script><script>${SCRIPT}</script></body>
</html>
`;
}

/** It holds nothing of the user's, so it is served without the token. */
export const panelPage = (): string => page('Mishap', "'self'", 'choices', CHOICES);

export const reportPage = (report: Report): string =>
  page('Mishap report', "'none'", 'report', report);

export const explorePage = (results: ExploreResults): string =>
  page('Mishap findings', "'none'", 'exploration', results);

export const experimentPage = (results: ExperimentResults): string =>
  page('Mishap experiment', "'none'", 'experiment', results);
