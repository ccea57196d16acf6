// Runs in a process of its own, with Mishap's patches or with none, and prints what it sees.
import { patchHttp } from '@mishap/node';
import { patchUndici } from '../../../packages/undici/src/patch-undici.ts';
import { patchedHttpClient } from '../clients/node-http.ts';
import { undiciRequestClient } from '../clients/undici.ts';
import { fetchClient } from '../portable/fetch-client.ts';
import { injectingAll } from './cases.ts';
import { watchSockets } from './sockets.ts';
import { startTracing } from './spans.ts';

async function main(settings) {
  if (settings.injecting) {
    const chaos = injectingAll();
    patchHttp(chaos);
    patchUndici(chaos);
  }
  const seen = {};
  for (const scheme of ['http', 'https']) seen[scheme] = await watchSockets(settings, scheme);

  const tracing = startTracing();
  const clients = [
    { ...patchedHttpClient, name: 'node:http' },
    fetchClient,
    ...settings.undici.map((name) => undiciRequestClient(name, require(name))),
  ].filter(({ name }) => settings.traced.includes(name));
  for (const scheme of ['http', 'https']) {
    seen[scheme].spans = {};
    for (const client of clients)
      seen[scheme].spans[client.name] = await tracing.traceAll(client, settings, scheme);
  }
  process.stdout.write(JSON.stringify({ ...seen, spanCount: tracing.count() }), () =>
    process.exit(),
  );
}

main(JSON.parse(process.argv.at(-1)));
