import { globSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { LIBRARIES } from '../../tooling/build-vendor.ts';
import { start } from '../support/processes.ts';
import { ROOT } from './snippets.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const root = JSON.parse(read('package.json'));
const PACKAGES = readdirSync(join(ROOT, 'packages')).map((name) => ({
  name,
  manifest: JSON.parse(read(`packages/${name}/package.json`)),
}));
const SUBPATHS = Object.entries(root.exports).filter(([, target]) => target.require);

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

function importsOf(name) {
  const sources = globSync(`packages/${name}/src/**/*.ts`, { cwd: ROOT }).map(read).join('\n');
  return [...sources.matchAll(/(?:from |import\()'([^.'][^']*)'/g)].map(
    ([, specifier]) => specifier,
  );
}

it.for(PACKAGES)(
  '$name imports the siblings that the architecture page says',
  ({ name, manifest }) => {
    const uses = new RegExp(`^\\| \`${name}\` \\|.*\\| (.*) \\|$`, 'm').exec(
      read('docs/project/architecture.md'),
    )[1];
    const expected = name === 'core' ? [] : uses.split(', ').sort();
    const siblings = (specifiers) =>
      [...new Set(specifiers.flatMap((text) => /^@mishap\/(\w+)/.exec(text)?.[1] ?? []))].sort();
    expect(siblings(importsOf(name))).toEqual(expected);
    expect(siblings(Object.keys(manifest.dependencies ?? {}))).toEqual(expected);
  },
);

it('core imports nothing at all', () => {
  expect(importsOf('core')).toEqual([]);
});

it.for(['adapter', 'node', 'fetch', 'undici', 'axios', 'got', 'msw'])(
  '%s imports no library but its client',
  (name) => {
    const isOwn = (specifier) => isBuiltin(specifier) || specifier.startsWith('@mishap/');
    expect(importsOf(name).filter((one) => !isOwn(one) && packageOf(one) !== name)).toEqual([]);
  },
);

it('a package shares only the names that another imports', () => {
  const sources = globSync('packages/*/{src,panel}/**/*.{ts,tsx}', { cwd: ROOT });
  const imported = sources.flatMap((file) =>
    [...read(file).matchAll(/\{([^}]*)\} from '(@mishap\/[^']*)'/g)].flatMap(([, names, from]) =>
      names.match(/\w+/g).map((name) => `${from} ${name}`),
    ),
  );
  const lists = [
    'packages/*/src/{internal,idle,command,protocols}.ts',
    'packages/adapter/src/index.ts',
  ];
  const shared = globSync(lists, { cwd: ROOT }).flatMap((file) => {
    const from = file.replace(/^packages(\/\w+)\/src(\/index)?(.*)\.ts$/, '@mishap$1$3');
    const names = read(file)
      .match(/\{[^}]*\}/g)
      .join()
      .match(/\w+/g);
    return names.filter((name) => name !== 'type').map((name) => `${from} ${name}`);
  });
  expect(shared.length).toBeGreaterThan(100);
  expect(shared.filter((name) => !imported.includes(name))).toEqual([]);
});

it('no two types or classes have one name', () => {
  const names = globSync('packages/*/src/**/*.ts', { cwd: ROOT }).flatMap(
    (file) => read(file).match(/(?<=^export (?:abstract class|class|interface|type) )\w+/gm) ?? [],
  );
  expect(names.filter((name, i) => names.indexOf(name) < i)).toEqual([]);
});

const othersOf = (kind) =>
  Object.fromEntries(
    PACKAGES.flatMap(({ manifest }) => Object.entries(manifest[kind] ?? {})).filter(
      ([name]) => !name.startsWith('@mishap/'),
    ),
  );

it('the root package has the peers of all the others', () => {
  expect(root.peerDependencies).toEqual(othersOf('peerDependencies'));
});

it('the root package bundles the dependencies of all the others, at their versions', () => {
  expect(root.dependencies).toBeUndefined();
  expect(root.devDependencies).toMatchObject(othersOf('dependencies'));
  expect(LIBRARIES.map(packageOf).sort()).toEqual(Object.keys(othersOf('dependencies')).sort());
});

it('the built root package imports only Node and its peers, and has libraries only in vendor', () => {
  const files = globSync('dist/**/*.{mjs,cjs,mts,cts}', { cwd: ROOT });
  const own = files.filter((file) => !file.startsWith('dist/vendor/'));
  const imported = own.flatMap((file) =>
    [...read(file).matchAll(/^(?! *\*).*(?:from |import[ (]|require\()"([@\w][\w@:/.-]*)"/gm)].map(
      ([, specifier]) => packageOf(specifier),
    ),
  );
  const isProvided = (name) => isBuiltin(name) || name in root.peerDependencies;
  expect(imported.filter((name) => !isProvided(name))).toEqual([]);
  expect(own.filter((file) => file.includes('node_modules'))).toEqual([]);
});

it('the root package lists each library that it bundles, and all that those need, with their licences', () => {
  const [, ...sections] = read('dist/vendor/LICENSES.md').split(/^## (?=\S+ \d\S* \()/m);
  for (const text of sections)
    expect(text).toMatch(
      /permission (is hereby granted|to use)|redistribution and use|apache license/i,
    );
  // Beneath a library's own name: a dependency, and a dependency of a dependency.
  expect(sections.map((text) => text.split(' ')[0])).toEqual(
    expect.arrayContaining([...LIBRARIES.map(packageOf), '@peculiar/x509', 'which', 'isexe']),
  );
  const { components } = JSON.parse(read('dist/vendor/bom.cdx.json'));
  expect(components.map(({ name, version }) => `${name} ${version}`).sort()).toEqual(
    sections.map((text) => text.split(' ', 2).join(' ')).sort(),
  );
});

it('the public API is as it was promised', async () => {
  /** The names that an entry exports, then every declaration that those lead to. */
  const files = new Set();
  function follow(file) {
    if (files.has(file)) return;
    files.add(file);
    for (const [, next] of read(file).matchAll(/from "(\.[^"]+)\.mjs"/g))
      follow(join(file, '..', `${next}.d.mts`));
  }
  const names = SUBPATHS.map(([subpath, target]) => {
    const file = target.import.replace('.mjs', '.d.mts');
    follow(join(file));
    return `mishap${subpath.slice(1)}\n${read(file)
      .match(/^export .*/gm)
      .join('\n')
      .replaceAll(', ', ',\n  ')}\n`;
  });
  const isPublic = (file) => !/(index|internal)\.d\.mts$/.test(file);
  const declarations = [...files]
    .filter(isPublic)
    .sort()
    .flatMap((file) => {
      const bare = read(file)
        .replace(/^\s*\/\*\*.*?\*\/\n/gms, '')
        .replace(/^(import |export \{|\/\/#).*\n?/gm, '');
      return bare.split(/^(?=\S[^\n]*\b(?:function|interface|type|const|class|module|global)\b)/m);
    });
  const reachable = new Set(names.join().match(/\w+/g));
  const kept = new Set();
  for (let size = -1; size !== kept.size; ) {
    size = kept.size;
    for (const text of declarations) {
      if (!reachable.has(/(?:function|interface|type|const|class) (\w+)/.exec(text)?.[1])) continue;
      kept.add(text.trim());
      for (const word of text.match(/\b[A-Z]\w+/g) ?? []) reachable.add(word);
    }
  }
  await expect([...names, ...[...kept].sort(), ''].join('\n')).toMatchFileSnapshot(
    'public-api.txt',
  );
});

it('importing patches nothing, and the ESM and CommonJS builds work together', async () => {
  const specifiers = SUBPATHS.map(([subpath]) => `mishap${subpath.slice(1)}`).filter(
    (name) => !/vitest|msw/.test(name),
  );
  const { code, stderr } = await start(process.execPath, [
    'repository/two-copies.mjs',
    ...specifiers,
  ]).done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
});
