// Runs in namespaces of its own, where port 53 on loopback is the machine's DNS server. It prints what
// each way of looking a name up gives under each fault: once from that server, and once from `patchDns`.
import nodeDns from 'node:dns';
import { once } from 'node:events';
import net from 'node:net';
import { promisify } from 'node:util';
import { crash, drop, rule, scenario } from 'mishap/core';
import { dns, dnsError, dnsTruncate, patchDns } from 'mishap/net';
import { startServer } from 'mishap/server';

const NAME = 'api.example.test';
const RCODES = ['SERVFAIL', 'NXDOMAIN', 'REFUSED', 'NOERROR', 'FORMERR', 'NOTIMP'];
const FAULTS = {
  ...Object.fromEntries(RCODES.map((code) => [code, dnsError(code)])),
  'no answer': drop(),
  truncation: dnsTruncate(),
};

const result = (promise) =>
  promise.catch((error) => ({ ...error, message: error.message, class: error.constructor.name }));

const ask = () =>
  Promise.all(
    [
      promisify(nodeDns.lookup)(NAME, 4),
      nodeDns.promises.lookup(NAME, { all: true }),
      // Nothing listens there, so an answer ends in a refusal.
      once(net.connect(80, NAME), 'connect'),
    ].map(result),
  );

async function injected(effect) {
  const undo = patchDns(scenario([rule(dns(), effect)]));
  return ask().finally(undo);
}

const results = { 'no server': { real: await ask(), injected: await injected(crash('refused')) } };
const onTheWire = scenario([]);
const server = await startServer(onTheWire, { dns: '127.0.0.1', port: 53 });
for (const [name, effect] of Object.entries(FAULTS)) {
  onTheWire.setRules([rule(dns(), effect)]);
  const real = await ask();
  onTheWire.setRules([]);
  results[name] = { real, injected: await injected(effect) };
}
await server.close({ force: true });
console.log(JSON.stringify(results));
