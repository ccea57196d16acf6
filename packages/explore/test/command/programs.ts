import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { node, project } from '../../../../tests/support/project.ts';

export const HEAD = `
  const http = require('node:http');
  const url = process.env.API + '/a';
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  /** It never settles if the body is cut. */
  const read = () => new Promise((resolve, reject) => {
    http.get(url, (res) => res.resume().on('end', resolve)).on('error', reject);
  });`;

const serve = ({ url }, res) =>
  url.endsWith('.gz')
    ? res.setHeader('content-encoding', 'gzip').end(gzipSync('a'.repeat(1000)))
    : res.end('{"a":1}');

/** Checks each program's verdict under its fault, or under the lasting one if it retries. Three go at a time. */
export async function expectVerdicts(programs) {
  const queue = programs.values();
  async function work() {
    for (const [name, fault, code, expected, files] of queue) {
      const { explore, lineAt } = await project({ 'app.cjs': HEAD + code, ...files }, serve);
      const results = await explore(
        ['--depth', '1', '--faults', ...fault.split(' ')],
        node('app.cjs'),
      );
      const said = `${name}\n${results.stdout}${results.stderr}`;
      const outcomes = results.grid?.flatMap((row) => row.outcomes.map(({ outcome }) => outcome));
      expect.soft(outcomes?.at(-1), said).toBe(expected);
      // A line that is marked is the one that the report must name.
      const [defect] = [...(results.findings ?? []), ...(results.warnings ?? [])];
      if (code.includes('// here'))
        expect.soft(defect?.lineAtFault && lineAt(defect.lineAtFault), said).toContain('// here');
      expect
        .soft(results.code, said)
        .toBe(/abandoned|crashed|endless|not-recovered/.test(expected) ? 1 : 0);
    }
  }
  await Promise.all([work(), work(), work()]);
}

export const library = (code) => ({ 'node_modules/client/index.js': code });
