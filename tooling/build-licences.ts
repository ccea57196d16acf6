import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

const PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL = /^(licen[cs]e|copying|notice|copyright)/i;

const read = (path: string) => readFileSync(path, 'utf8').trim();

function section(folder: string): string {
  const { name, version, license } = JSON.parse(read(join(folder, 'package.json')));
  const files = readdirSync(folder)
    .filter((file) => LEGAL.test(file))
    .map((file) => join(folder, file));
  if (files.length === 0) {
    const kept = join(import.meta.dirname, 'licences', `${name.replace('/', '-')}.txt`);
    if (!existsSync(kept))
      throw new Error(`${name} has no licence file. Copy the one in its repository to ${kept}`);
    files.push(kept);
  }
  return `## ${name} ${version} (${license})\n\n${files.map(read).join('\n\n')}\n`;
}

/** Writes the licence of each package that has code in the build. */
export const withLicences = (fileName: string): Rolldown.Plugin => ({
  name: 'licences',
  generateBundle(_, bundle) {
    const folders = Object.values(bundle)
      .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
      .flatMap((id) => PACKAGE.exec(id)?.[0] ?? []);
    const sections = new Set([...new Set(folders)].map(section).sort());
    const source = ['# The libraries in this folder\n', ...sections].join('\n');
    this.emitFile({ type: 'asset', fileName, source });
  },
});
