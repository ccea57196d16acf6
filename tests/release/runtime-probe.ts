// Runs in each runtime: prints every failure as fetch gives it there, real and injected.
import { FAILURES } from '../conformance/portable/failures.ts';
import { fetchClient } from '../conformance/portable/fetch-client.ts';
import { compareRule, rulesFor } from '../conformance/portable/fetch-rules.ts';
import { compare } from '../conformance/portable/observe.ts';

const { urls, runtime } = JSON.parse(process.argv.at(-1));
const results = [];
for (const failure of FAILURES) results.push(await compare(fetchClient, failure, urls));
const rules = {};
for (const each of rulesFor(runtime)) rules[each.name] = await compareRule(each, urls);
console.log(JSON.stringify({ results, rules }));
process.exit(0);
