// Prints every failure as node:http gives it, real and injected, on a Node too old for Vitest.
import { agentClient, patchedHttpClient } from '../conformance/clients/node-http.ts';
import { FAILURES } from '../conformance/portable/failures.ts';
import { compare } from '../conformance/portable/observe.ts';

const urls = JSON.parse(process.argv.at(-1));
const results = [];
for (const client of [agentClient, patchedHttpClient])
  for (const variant of [{}, { scheme: 'https', method: 'POST', body: 'order=1' }])
    for (const failure of FAILURES)
      results.push({ name: failure.name, ...(await compare(client, failure, urls, variant)) });
process.stdout.write(JSON.stringify(results), () => process.exit());
