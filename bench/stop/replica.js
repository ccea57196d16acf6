// Keeps a number of calls under way, and says when a stop has taken effect: the scenario is off, and
// every call that began before that has ended.
import { loadScenario } from 'mishap/config';
import { chaosFetch } from 'mishap/fetch';

const [source, url, calls] = process.argv.slice(2);
const chaos = await loadScenario(source, { watch: true });
const fetch = chaosFetch(chaos);

async function load() {
  while (chaos.enabled) {
    await fetch(url)
      .then((reply) => reply.arrayBuffer())
      .catch(() => {});
  }
}

const loops = Array.from({ length: Number(calls) }, load);
process.send(chaos.enabled && chaos.rules.length > 0);
await Promise.all(loops);
process.send(Date.now());
