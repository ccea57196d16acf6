import http from 'node:http';

const counted = async (status, chunks) => {
  let bytes = 0;
  for await (const chunk of chunks) bytes += chunk.length;
  return { status, bytes };
};

const viaFetch = (fetch) => ({
  async get(url, signal) {
    const response = await fetch(url, signal && { signal });
    await response.text();
    return response.status;
  },
  download: (url) => fetch(url).then(({ status, body }) => counted(status, body)),
});

const keepAlive = () => new http.Agent({ keepAlive: true });

/**
 * Each client, with its adapter if it is given a scenario. `get` reads a reply and gives its
 * status; `download` streams one.
 */
export const CLIENTS = {
  async fetch(chaos) {
    const { chaosFetch } = await import('mishap/fetch');
    return viaFetch(chaos ? chaosFetch(chaos) : (...args) => fetch(...args));
  },

  async undici(chaos, base) {
    const { Agent, request } = await import('undici');
    const { chaosInterceptor } = await import('mishap/undici');
    const agent = base ?? new Agent();
    const dispatcher = chaos ? agent.compose(chaosInterceptor(chaos)) : agent;
    return {
      async get(url, signal) {
        const { statusCode, body } = await request(url, { dispatcher, signal });
        await body.text();
        return statusCode;
      },
      download: (url) =>
        request(url, { dispatcher }).then(({ statusCode, body }) => counted(statusCode, body)),
    };
  },

  async axios(chaos) {
    const { default: axios } = await import('axios');
    const { patchAxios } = await import('mishap/axios');
    const instance = axios.create({ httpAgent: keepAlive(), proxy: false, validateStatus: null });
    if (chaos) patchAxios(chaos, instance);
    return {
      get: async (url, signal) => (await instance.get(url, signal && { signal })).status,
      download: (url) =>
        instance
          .get(url, { responseType: 'stream' })
          .then(({ status, data }) => counted(status, data)),
    };
  },

  async got(chaos) {
    const { default: got } = await import('got');
    const { chaosHooks } = await import('mishap/got');
    const client = got.extend({
      agent: { http: keepAlive() },
      retry: { limit: 0 },
      throwHttpErrors: false,
      ...(chaos && { hooks: chaosHooks(chaos) }),
    });
    return {
      get: async (url, signal) => (await client(url, signal && { signal })).statusCode,
      download: (url) => counted(200, client.stream(url)),
    };
  },

  async 'node:http'(chaos) {
    const { chaosAgent } = await import('mishap/node');
    const agent = chaos ? chaosAgent(chaos, keepAlive()) : keepAlive();
    const send = (url, signal, read) =>
      new Promise((resolve, reject) =>
        http.get(url, { agent, signal }, (res) => read(res, resolve)).on('error', reject),
      );
    return {
      get: (url, signal) =>
        send(url, signal, (res, resolve) => res.resume().on('end', () => resolve(res.statusCode))),
      download: (url) =>
        send(url, undefined, (res, resolve) => resolve(counted(res.statusCode, res))),
    };
  },

  async msw(chaos) {
    const { setupServer } = await import('msw/node');
    const { chaosHandlers } = await import('mishap/msw');
    setupServer(...(chaos ? chaosHandlers(chaos) : [])).listen({ onUnhandledFrame: 'bypass' });
    return viaFetch((...args) => fetch(...args));
  },
};
