import { realpathSync } from 'node:fs';
import http2 from 'node:http2';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { BytesValueSchema } from '@bufbuild/protobuf/wkt';
import { createGrpcTransport, Http2SessionManager } from '@connectrpc/connect-node';
import * as grpc from '@grpc/grpc-js';
import { patchAxios } from '@mishap/axios';
import { chaosHooks } from '@mishap/got';
import { patchHttp2 } from '@mishap/node/http2';
import { chaosInterceptor } from '@mishap/undici';
import { NodeHttp2Handler } from '@smithy/node-http-handler';
import axios from 'axios';
import * as undici from 'undici';
import { GOT } from '../clients/index.ts';
import { framed, PATH } from './origin.ts';

const http2Wrapper = createRequire(
  realpathSync(new URL('../../node_modules/got14/package.json', import.meta.url)),
)('http2-wrapper');

const REQUEST = framed('');
const headersFor = (act) => ({ 'content-type': 'application/grpc+proto', 'x-act': act });
const same = (bytes) => bytes;

export function grpcClient({ url, ca }, options = {}) {
  const { protocol, host } = new URL(url);
  const credentials =
    protocol === 'https:'
      ? grpc.credentials.createSsl(Buffer.from(ca))
      : grpc.credentials.createInsecure();
  const client = new grpc.Client(host, credentials, {
    'grpc.use_local_subchannel_pool': 1,
    'grpc.enable_http_proxy': 0,
    'grpc.ssl_target_name_override': 'localhost',
    ...options,
  });
  const metadata = (act) => grpc.Metadata.fromHttp2Headers({ 'x-act': act });
  return {
    close: () => client.close(),
    unary: (act = 'ok', timeout = undefined, path = PATH) =>
      new Promise((resolve, reject) => {
        const deadline = timeout ? { deadline: Date.now() + timeout } : {};
        const done = (error, value) => (error ? reject(error) : resolve(value));
        client.makeUnaryRequest(path, same, same, Buffer.from('hi'), metadata(act), deadline, done);
      }),
    bidi: (path = PATH) =>
      client.makeBidiStreamRequest(path, Buffer.from, String, metadata('echo')),
  };
}

/** A client that only `patchHttp2` reaches. */
const patched = (name, open) => ({
  name,
  open(chaos, origin) {
    const undo = chaos && patchHttp2(chaos);
    const { call, close } = open(origin);
    return { call, close: () => Promise.resolve(close()).finally(undo) };
  },
});

function undiciClient(dispatcher, { url }) {
  return {
    async call(act, timeout) {
      const limits = { headersTimeout: timeout, bodyTimeout: timeout };
      const reply = await undici.request(url + PATH, {
        dispatcher,
        method: 'POST',
        headers: headersFor(act),
        body: REQUEST,
        ...limits,
      });
      return [reply.statusCode, (await buffer(reply.body)).length];
    },
    close: () => dispatcher.destroy(),
  };
}

/** Each `call(act, timeout)` of one `open` shares a connection. */
export const CLIENTS = [
  patched('node:http2', ({ url, ca }) => {
    const session = http2.connect(url, { ca });
    const seen = [];
    session
      .on('error', ({ code }) => seen.push(code))
      .on('goaway', (code) => seen.push(`goaway ${code}`));
    return {
      call: (act, timeout) =>
        new Promise((resolve) => {
          const stream = session.request({ ':method': 'POST', ':path': PATH, ...headersFor(act) });
          const events = [];
          let size = 0;
          if (timeout)
            stream.setTimeout(timeout, () => stream.close(http2.constants.NGHTTP2_CANCEL));
          stream.on('data', ({ length }) => {
            size += length;
          });
          stream.on('response', (head, flags) =>
            events.push([head[':status'], head['grpc-status'], flags]),
          );
          stream.on('trailers', (trailers) => events.push(Object.entries(trailers)));
          stream.on('error', ({ constructor: Kind, code, message }) =>
            events.push([Kind.name, code, message]),
          );
          stream.on('close', () =>
            resolve({
              events,
              size,
              rstCode: stream.rstCode,
              goaway: seen.filter((one) => /goaway/.test(one)),
            }),
          );
          stream.end(REQUEST);
        }),
      close: () => session.destroy(),
    };
  }),
  patched('grpc-js', (origin) => {
    const { unary, close } = grpcClient(origin, { 'grpc.enable_retries': 0 });
    return { call: (act, timeout) => unary(act, timeout).then(({ length }) => length), close };
  }),
  patched('Connect', ({ url, ca }) => {
    const sessionManager = new Http2SessionManager(url, {}, { ca });
    const transport = createGrpcTransport({ baseUrl: url, sessionManager });
    const method = {
      name: 'Call',
      methodKind: 'unary',
      parent: { typeName: 'test.Service' },
      input: BytesValueSchema,
      output: BytesValueSchema,
    };
    return {
      async call(act, timeout) {
        const { message, trailer } = await transport.unary(
          method,
          undefined,
          timeout,
          { 'x-act': act },
          {},
        );
        return [message.value.length, trailer.get('x-trailer')];
      },
      close: () => sessionManager.abort(),
    };
  }),
  patched("AWS's handler", ({ h2c }) => {
    const handler = new NodeHttp2Handler();
    const { hostname, port } = new URL(h2c);
    return {
      async call(act, requestTimeout) {
        const request = {
          protocol: 'http:',
          hostname,
          port,
          method: 'POST',
          path: PATH,
          headers: headersFor(act),
          body: REQUEST,
        };
        const { response } = await handler.handle(request, { requestTimeout });
        return [response.statusCode, (await buffer(response.body)).length];
      },
      close: () => handler.destroy(),
    };
  }),
  patched('undici 8, by patchHttp2', (origin) =>
    undiciClient(new undici.Agent({ connect: { ca: origin.ca }, connections: 1 }), origin),
  ),
  {
    name: 'undici 8',
    open(chaos, origin) {
      const agent = new undici.Agent({ connect: { ca: origin.ca }, connections: 1 });
      return undiciClient(chaos ? agent.compose(chaosInterceptor(chaos)) : agent, origin);
    },
  },
  ...GOT.map(([name, got]) => ({
    name,
    open(chaos, { url, ca }) {
      // got pools sessions by their options, so this gives each client its own.
      const agent = name === 'got 16' ? {} : { http2: new http2Wrapper.Agent() };
      const https = { certificateAuthority: `${ca}${'\n'.repeat(++opened)}` };
      const client = got.extend({
        http2: true,
        agent,
        https,
        retry: { limit: 0 },
        throwHttpErrors: false,
        hooks: chaos ? chaosHooks(chaos) : {},
      });
      return {
        async call(act, request) {
          const reply = await client.post(url + PATH, {
            headers: headersFor(act),
            body: REQUEST,
            timeout: { request },
          });
          return [
            reply.httpVersion,
            reply.statusCode,
            reply.rawBody.length,
            reply.trailers['x-trailer'],
          ];
        },
        close: () => agent.http2?.destroy(),
      };
    },
  })),
  {
    name: 'axios',
    open(chaos, { url, ca }) {
      const http2Options = { ca, sessionTimeout: 1000 + ++opened };
      const client = axios.create({
        httpVersion: 2,
        http2Options,
        proxy: false,
        responseType: 'arraybuffer',
        validateStatus: null,
      });
      if (chaos) patchAxios(chaos, client);
      return {
        async call(act, timeout) {
          const reply = await client.post(url + PATH, REQUEST, {
            headers: headersFor(act),
            timeout,
          });
          return [reply.status, reply.data.length];
        },
        close() {},
      };
    },
  },
];

let opened = 0;

/** What a client sees that is answered in the middle of its upload. */
export async function interruptedUpload(session) {
  const stream = session.request({ ':method': 'POST', ':path': PATH, 'x-act': 'early' });
  const seen = { text: '' };
  stream.on('response', (head) => Object.assign(seen, { status: head[':status'] }));
  stream.on('data', (chunk) => Object.assign(seen, { text: seen.text + chunk })).write('part');
  await new Promise((resolve) => stream.on('close', resolve));
  return { ...seen, aborted: stream.aborted, rstCode: stream.rstCode };
}
