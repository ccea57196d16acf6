import assert from 'node:assert/strict';
import http from 'node:http';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const patchable = () => [
  fetch,
  setTimeout,
  http.request,
  http.Agent.prototype.addRequest,
  Reflect.ownKeys(http.ClientRequest.prototype),
];

const before = patchable();
for (const specifier of process.argv.slice(2)) {
  assert.deepEqual(
    Object.keys(require(specifier)).sort(),
    Object.keys(await import(specifier)).sort(),
  );
}
assert.deepEqual(patchable(), before);

const [esm, cjs] = [await import('mishap/core'), require('mishap/core')];
assert.notEqual(esm.scenario, cjs.scenario);
const cut = cjs.chain(esm.truncate(1), cjs.json(200, [1]));
const chaos = esm.scenario([cjs.rule(cjs.path('/a'), esm.times(1, cjs.crash('dns')), cut)]);
const undos = [
  require('mishap/fetch').patchFetch(chaos),
  (await import('mishap/fetch')).patchFetch(chaos),
];

const error = await fetch('http://api.test/a').catch((caught) => caught);
assert.deepEqual(
  [error.cause.code, esm.faultKind(error), cjs.faultKind(error)],
  ['ENOTFOUND', 'dns', 'dns'],
);
await assert.rejects((await fetch('http://api.test/a')).text(), { message: 'terminated' });
for (const undo of undos) undo();
assert.deepEqual(patchable(), before);
