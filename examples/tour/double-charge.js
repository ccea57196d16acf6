import assert from 'node:assert/strict';
import { chaosFetch } from 'mishap/fetch';
import { explore } from 'mishap/testing';
import { serve } from '../serve.js';
import { heading } from './print.js';

/** Looks careful, and is not: it repeats a POST that may have gone through. */
async function checkout(fetch, shop) {
  const charge = () => fetch(`${shop}/charges`, { method: 'POST', body: 'amount=10' });
  await fetch(`${shop}/cart`);
  return charge().catch(charge);
}

export async function findDoubleCharge() {
  heading('3. explore tries every fault on every call of a checkout, and finds its bug');
  const report = await explore(async (chaos) => {
    let charges = 0;
    const shop = await serve((req, res) =>
      res.end(req.url === '/charges' ? `charge ${++charges}` : 'cart'),
    );
    await checkout(chaosFetch(chaos), shop.url).catch(() => 'an error is fine');
    shop.close();
    assert.ok(charges <= 1, `the customer was charged ${charges} times`);
  }).then(
    () => assert.fail('explore missed the bug'),
    (error) => error.message,
  );
  console.log(`${report.replace(/^(?=.)/gm, '  ')}\n`);
}
