// One replica of a service. For each line on stdin it makes a call, and prints the status.
import { createInterface } from 'node:readline';
import { loadScenario } from 'mishap/config';
import { chaosFetch } from 'mishap/fetch';

const [source, url] = process.argv.slice(2);
const fetch = chaosFetch(await loadScenario(source, { watch: true, lease: '2s' }));

for await (const _ of createInterface({ input: process.stdin })) {
  const reply = await fetch(url);
  await reply.text();
  console.log(reply.status);
}
