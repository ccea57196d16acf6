import { setTimeout as sleep } from 'node:timers/promises';
import {
  crash,
  jitter,
  rule,
  scenario,
  status,
  times,
  truncate,
  withProbability,
} from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { serve } from '../serve.js';
import { describeError, heading, table } from './print.js';

const REQUESTS = [
  'GET /users/1',
  'GET /users/2',
  'GET /users/3',
  'GET /export',
  'PUT /cart',
  'GET /health',
];

export async function retryingClient() {
  const chaos = scenario(
    [
      rule('GET /users/*', jitter('5ms', '50ms'), withProbability(0.4, status(503))),
      rule('GET /export', times(1, truncate(10))),
      rule('PUT /cart', times(2, crash('reset'))),
    ],
    { seed: process.env.MISHAP_SEED ? undefined : 3 },
  );
  const fetch = chaosFetch(chaos);
  const api = await serve((req, res) => res.end(JSON.stringify({ path: req.url })));

  async function attempt(method, path) {
    try {
      const response = await fetch(api.url + path, { method });
      await response.text();
      return { ok: response.ok, outcome: `${response.status} ${response.statusText}` };
    } catch (error) {
      return { ok: false, outcome: describeError(error) };
    }
  }

  const rows = [];
  for (const request of REQUESTS) {
    for (let n = 1; n <= 4; n++) {
      const before = chaos.journal().length;
      const { ok, outcome } = await attempt(...request.split(' '));
      rows.push([
        n === 1 ? request : '',
        n,
        chaos.journal()[before]?.notes.join(', ') || '-',
        outcome,
      ]);
      if (ok) break;
      await sleep(10 * 2 ** n);
    }
  }
  api.close();

  heading(
    `1. A retrying client meets a scenario, with seed ${chaos.seed} (set MISHAP_SEED for another)`,
  );
  table(['Request', 'Try', 'Fault', 'What the client saw'], rows);
}
