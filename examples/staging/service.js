import axios from 'axios';
import { patchAxios } from 'mishap/axios';
import { loadScenario } from 'mishap/config';
import { startControl } from 'mishap/control';

/** A storefront that calls a warehouse. Returns its request listener. */
export async function createService(warehouseUrl) {
  const warehouse = axios.create({ baseURL: warehouseUrl, timeout: 1000, proxy: false });

  // These three lines are all that Mishap asks of the service.
  const chaos = await loadScenario(
    process.env.MISHAP_SCENARIO || new URL('chaos.yaml', import.meta.url),
    { watch: true },
  );
  patchAxios(chaos, warehouse);
  const control = await startControl(chaos);
  console.log(`Control panel: ${control.panelUrl}`);

  return async (req, res) => {
    try {
      await Promise.all([warehouse.get(`/stock${req.url}`), warehouse.get(`/prices${req.url}`)]);
      await warehouse.post('/orders', { item: req.url });
      res.end('ordered');
    } catch (error) {
      res.writeHead(502).end(error.message);
    }
  };
}
