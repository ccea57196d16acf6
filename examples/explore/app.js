// An ordinary program, which knows nothing of Mishap.
import { serve } from '../serve.js';
import { download, order } from './shop.js';

const shop = await serve((req, res) => res.end(req.method === 'GET' ? 'tea,3\ncake,4\n' : ''));
try {
  console.log(await download(`${shop.url}/prices.csv`));
  await order(`${shop.url}/orders`);
} finally {
  shop.close();
}
