import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { scenario } from 'mishap/core';
import { startServer } from 'mishap/server';
import { expect, onTestFinished, test } from 'vitest';

/** Gives its address, and a function that reads the next span that it ends. */
async function startService(name, next) {
  const script = fileURLToPath(new URL('service.js', import.meta.url));
  const child = spawn(process.execPath, [script, name, next], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const line = async () => (await lines.next()).value;
  return { url: await line(), span: async () => JSON.parse(await line()) };
}

test('baggage picks the one request that fails, two services further on', async () => {
  await using bank = await startServer(scenario([]), { handler: () => new Response('paid') });
  const payments = await startService('payments', bank.url);
  const checkout = await startService('checkout', payments.url);
  const order = async (headers) => (await fetch(checkout.url, { headers })).text();

  const replies = await Promise.all([
    order(),
    order({ baggage: 'chaos=bank' }),
    order({ baggage: 'user=7' }),
  ]);
  expect(replies).toEqual(['paid', 'checkout got 502 payments got 503', 'paid']);

  const spans = [await payments.span(), await payments.span(), await payments.span()];
  expect(spans.filter(({ attributes }) => attributes['mishap.injected'])).toMatchObject([
    { name: 'payments', attributes: { 'mishap.rule': 'bank-down' } },
  ]);
}, 30_000);
