// Gives each `@mishap/<name>` its part of the root package's build, so that no source is built twice.
import { cpSync, globSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { LIBRARIES, vendorFile } from './build-vendor.ts';

process.chdir(join(import.meta.dirname, '..'));

/** An import that leaves a package's own folder goes by the other package's name, or the library's. */
function specifier(name: string, from: string, path: string): string {
  const target = posix.join(name, 'src', from, path);
  const [, owner, file] = /^(\w+)\/src\/(.*)\.[cm]js$/.exec(target) ?? [];
  if (owner) return owner === name ? path : `@mishap/${owner}/${file}`;
  const library = LIBRARIES.find((one) => vendorFile(one) === target);
  // The command is bundled, so it takes the libraries with it. So does each package the bundler's helpers.
  if (library && name !== 'cli') return library;
  const top = target.slice(0, target.indexOf('/'));
  if (!copied.has(name + top))
    cpSync(`dist/${top}`, `packages/${name}/dist/${top}`, { recursive: true });
  copied.add(name + top);
  return `./${posix.relative(from, target)}`;
}

const copied = new Set<string>();

for (const name of readdirSync('packages')) {
  const dist = `packages/${name}/dist`;
  rmSync(dist, { recursive: true, force: true });
  cpSync(`dist/${name}/src`, dist, { recursive: true });
  for (const file of globSync('**/*.{mjs,cjs,mts,cts}', { cwd: dist })) {
    const from = dirname(file).replaceAll('\\', '/');
    const code = readFileSync(join(dist, file), 'utf8').replace(
      /(?<=(?:from |import[ (]|require\((?:\)\()?)")\.\.\/[^"]+/g,
      (path) => specifier(name, from, path),
    );
    writeFileSync(join(dist, file), code);
  }
}
