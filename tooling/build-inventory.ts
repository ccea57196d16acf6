import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

const PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL = /^(licen[cs]e|copying|notice|copyright)/i;

const read = (path: string) => readFileSync(path, 'utf8').trim();

const manifestOf = (folder: string) => JSON.parse(read(join(folder, 'package.json')));

function section(folder: string): string {
  const { name, version, license } = manifestOf(folder);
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

function component(folder: string): object {
  const { name, version } = manifestOf(folder);
  return { type: 'library', name, version, purl: `pkg:npm/${name.replace('@', '%40')}@${version}` };
}

/** Lists each package that has code in the build: with its licence for people, and as CycloneDX for scanners. */
export const withInventory = (into: string): Rolldown.Plugin => ({
  name: 'inventory',
  generateBundle(_, bundle) {
    const used = Object.values(bundle)
      .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
      .flatMap((id) => PACKAGE.exec(id)?.[0] ?? []);
    const folders = [...new Set(used)].sort();
    const sections = new Set(folders.map(section).sort());
    const source = ['# The libraries in this folder\n', ...sections].join('\n');
    this.emitFile({ type: 'asset', fileName: `${into}/LICENSES.md`, source });
    const bom = { bomFormat: 'CycloneDX', specVersion: '1.5', components: folders.map(component) };
    this.emitFile({
      type: 'asset',
      fileName: `${into}/bom.cdx.json`,
      source: JSON.stringify(bom, null, 2),
    });
  },
});
