// Starts a warehouse, the service in front of it, and customers who shop for an hour.
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../serve.js';
import { createService } from './service.js';

const warehouse = await serve((_, res) => res.end('{}'));
const service = await serve(await createService(warehouse.url));
console.log(`Service: ${service.url}/tea  (Ctrl-C stops it)`);

let failed = 0;
for (let order = 1; order <= 18_000; order++) {
  fetch(`${service.url}/${['tea', 'cups', 'spoons'][order % 3]}`).then(async (response) => {
    await response.text();
    if (!response.ok) failed++;
  });
  await sleep(200);
  if (order % 25 > 0) continue;
  console.log(`${failed} of the last 25 orders failed`);
  failed = 0;
}
process.exit();
