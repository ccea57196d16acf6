// Each does its work once, in a fresh process, and gives the milliseconds.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadScenario } from 'mishap/config';
import { startControl } from 'mishap/control';
import { BIN, inScratch } from '../commands.js';

/** Rules that differ in a prefix, a suffix or a header. Each tenth is hidden, and gets a warning. */
function documentOf(rules) {
  const matchOf = (i) =>
    i % 10 === 9
      ? `GET /api/r${i - 9}/7`
      : [`/api/r${i}/**`, `/**/*.v${i}`, `{ header: t${i} }`][(i % 10) % 3];
  const ruleOf = (_, i) =>
    `  - name: r${i}\n    match: ${matchOf(i)}\n    effects:\n      - status: 503\n`;
  return `rules:\n${Array.from({ length: rules }, ruleOf).join('')}`;
}

async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

const withFile = (rules, work) => () =>
  inScratch((folder) => {
    const file = join(folder, 'mishap.yaml');
    writeFileSync(file, documentOf(rules));
    return work(file);
  });

export const check = ({ rules }) =>
  withFile(rules, (file) =>
    timed(() => execFileSync(process.execPath, [BIN, 'check', file], { stdio: 'ignore' })),
  );

export const load = ({ rules }) => withFile(rules, (file) => timed(() => loadScenario(file)));

/** Switches off a rule in the middle, through the control API. */
export const edit = ({ rules }) =>
  withFile(rules, async (file) => {
    const { url, close } = await startControl(await loadScenario(file), {
      token: 'bench-token-0123456789',
    });
    const request = {
      method: 'PATCH',
      headers: { authorization: 'Bearer bench-token-0123456789' },
      body: '{ "enabled": false }',
    };
    return timed(async () => {
      const reply = await fetch(new URL(`api/rules/r${rules / 2}`, url), request);
      const text = await reply.text();
      if (!reply.ok) throw new Error(text);
    }).finally(close);
  });
