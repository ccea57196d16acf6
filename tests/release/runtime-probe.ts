// Runs in each runtime: prints every failure as fetch gives it there, real and injected.
import { FAILURES } from '../conformance/portable/failures.ts';
import { fetchClient } from '../conformance/portable/fetch-client.ts';
import { compare } from '../conformance/portable/observe.ts';

const urls = JSON.parse(process.argv.at(-1));
const results = [];
for (const failure of FAILURES) results.push(await compare(fetchClient, failure, urls));
console.log(JSON.stringify(results));
process.exit(0);
