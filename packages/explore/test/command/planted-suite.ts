import { expect } from 'vitest';
import { JEST, node, project, VITEST, verdicts } from '../../../../tests/support/project.ts';

const TWINS = ['buggy', 'mended'];

const imports = (format, names, from) =>
  format === 'mjs' ? `import ${names} from '${from}';` : `const ${names} = require('${from}');`;

const moduleOf = (format, one) =>
  [
    imports(format, 'http', 'node:http'),
    ...TWINS.map(
      (twin) =>
        `${format === 'mjs' ? 'export const ' : 'exports.'}${twin}_${one.name} = ${one[twin]};`,
    ),
  ].join('\n');

/** The server is in the tests' own process and stays open, so a test that is stuck does not end it. */
const SERVER = `
  const server = http.createServer((req, res) => req.resume().on('end', () => res.end('{"a":"b"}')));
  const at = (path) => 'http://127.0.0.1:' + server.address().port + path;
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => { server.close(); server.closeAllConnections(); });`;

const RUNNERS = {
  alone: undefined,
  'node:test': (file) => node('--test', file),
  vitest: () => node(VITEST, 'run', '--globals'),
  jest: () => node('--experimental-vm-modules', JEST, '--testRegex', 'test.[mc]js$'),
};

/** A defect and its twin, as one program or one suite. */
function filesFor(one, runner, format) {
  const code = one.library ? `node_modules/client/index.${format}` : `client.${format}`;
  const head = imports(format, `{ buggy_${one.name}, mended_${one.name} }`, `./${code}`);
  const call = (twin, url) => `await ${twin}_${one.name}(${url});`;
  const main = TWINS.map((twin) => call(twin, `process.env.API + '/${twin}'`)).join('\n');
  const tests = TWINS.map(
    (twin) => `it('is ${twin} (1+1)', async () => { ${call(twin, `at('/${twin}')`)} });`,
  );
  const globals = `${imports(format, 'runner', 'node:test')} const { describe, it, before: beforeAll, after: afterAll } = runner;`;
  const suite = [
    imports(format, 'http', 'node:http'),
    runner === 'node:test' ? globals : '',
    `describe('the client', () => { ${SERVER}\n${tests.join('\n')}\n});`,
  ].join('\n');
  const file = runner === 'alone' ? `app.${format}` : `client.test.${format}`;
  const body =
    runner !== 'alone' ? suite : format === 'mjs' ? main : `(async () => {\n${main}\n})();`;
  const files = {
    'package.json': '{}',
    'node_modules/client/package.json': '{}',
    [code]: moduleOf(format, one),
    [file]: `${head}\n${body}`,
  };
  return { file, files };
}

async function tellApart(one, runner, format, nodePath) {
  const { file, files } = filesFor(one, runner, format);
  const { explore, lineAt } = await project(files);
  const [, ...args] = RUNNERS[runner]?.(file) ?? node(file);
  const results = await explore(['--faults', one.fault], [nodePath, ...args]);
  const said = `${one.name}\n${results.stdout}${results.stderr}`;
  expect(results.findings && verdicts(results), said).toEqual([`${one.verdict} /buggy`]);
  expect([results.code, results.counts.notFired], said).toEqual([results.findings.length, 0]);
  const [defect] = [...results.findings, ...results.warnings];
  if (one.buggy.includes('// here'))
    expect(lineAt(one.library ? defect.inLibrary : defect.lineAtFault), said).toContain('// here');
  if (defect.inLibrary) expect(lineAt(defect.lineAtFault), said).toContain('buggy_');
  expect(lineAt(defect.calledFrom), said).toMatch(one.library ? 'buggy_' : /fetch\(|http\.get/);
  expect(defect.test).toBe(
    runner === 'alone' ? undefined : `${file} > the client > is buggy (1+1)`,
  );
}

/** Explores each planted defect. Much of that is waiting, so three go at a time. */
export async function tellPlantedApart(runner, format, planted, nodePath = process.execPath) {
  const queue = planted.values();
  async function work() {
    for (const one of queue) await tellApart(one, runner, format, nodePath);
  }
  await Promise.all([work(), work(), work()]);
}
