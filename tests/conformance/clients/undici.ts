import { PassThrough } from 'node:stream';
import { chaosInterceptor } from '@mishap/undici';
import { fetchConnection } from '../portable/fetch-client.ts';
import { openNodeUpload } from './node-parts.ts';

function client(name, undici, connect, more) {
  return {
    name,
    ...more,
    open(chaos, options) {
      const agent = new undici.Agent();
      const connection = connect(chaos ? agent.compose(chaosInterceptor(chaos, options)) : agent);
      return {
        openUpload: openNodeUpload,
        ...connection,
        async close() {
          connection.close?.();
          await agent.destroy();
        },
      };
    },
  };
}

const settings = (dispatcher, { timeout, lenient: _, url: __, ...rest }) => ({
  method: 'GET',
  ...rest,
  dispatcher,
  headersTimeout: timeout,
  bodyTimeout: timeout,
});

export const undiciRequestClient = (name, undici) =>
  client(
    name,
    undici,
    (dispatcher) => ({
      async send(request) {
        const { statusCode, statusText, headers, body } = await undici.request(
          request.url,
          settings(dispatcher, request),
        );
        return { status: statusCode, statusText, headers, body };
      },
    }),
    { raw: true },
  );

export const undiciStreamClient = (name, undici) =>
  client(
    name,
    undici,
    (dispatcher) => ({
      send: (request) =>
        new Promise((resolve, reject) => {
          const sink = ({ statusCode, headers }) => {
            const body = new PassThrough();
            resolve({ status: statusCode, headers, body });
            return body;
          };
          undici.stream(request.url, settings(dispatcher, request), sink).catch(reject);
        }),
    }),
    { raw: true },
  );

export const undiciFetchClient = (name, undici) =>
  client(name, undici, (dispatcher) => fetchConnection(undici.fetch, { dispatcher }));

/** Node's own fetch, whose undici is another version than the dispatcher's. */
export const globalDispatcherClient = (name, undici) =>
  client(
    name,
    undici,
    (dispatcher) => {
      const before = undici.getGlobalDispatcher();
      undici.setGlobalDispatcher(dispatcher);
      return { ...fetchConnection(fetch), close: () => undici.setGlobalDispatcher(before) };
    },
    { global: true },
  );
