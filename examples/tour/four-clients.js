import axios from 'axios';
import got from 'got';
import { patchAxios } from 'mishap/axios';
import { crash, rule, scenario } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { chaosHooks } from 'mishap/got';
import { chaosInterceptor } from 'mishap/undici';
import { Agent, request } from 'undici';
import { serve } from '../serve.js';
import { describeError, heading, table } from './print.js';

export async function fourClients() {
  const chaos = scenario([rule('/injected', crash('closed'))]);
  // The scenario leaves /real alone, and there the server really hangs up.
  const api = await serve((req, res) => (req.url === '/real' ? req.socket.end() : res.end()));

  const instance = axios.create({ proxy: false });
  patchAxios(chaos, instance);
  const dispatcher = new Agent().compose(chaosInterceptor(chaos));
  const clients = {
    fetch: chaosFetch(chaos),
    undici: (url) => request(url, { dispatcher }),
    axios: instance.get,
    got: got.extend({ hooks: chaosHooks(chaos), retry: { limit: 0 } }),
  };

  const rows = [];
  for (const [name, get] of Object.entries(clients)) {
    const [injected, real] = await Promise.all(
      ['/injected', '/real'].map((path) => get(api.url + path).catch(describeError)),
    );
    rows.push([name, injected, injected === real ? 'the same' : real]);
  }
  api.close();

  heading('2. One scenario through four clients: each gives its own error');
  table(['Client', "With crash('closed')", 'When the server really hangs up'], rows);
}
