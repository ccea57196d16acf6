import { constants } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';
import * as m from '@mishap/core';
import { chaosAgent, patchHttp } from '@mishap/node';
import KeepAlive from 'agentkeepalive';
import * as fc from 'fast-check';
import hpagent from 'hpagent';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import legacy from 'https-proxy-agent5';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { startProxy } from '../../../../tests/support/proxy.ts';

/** Each connection to the server, with its bytes and its TLS. */
let connections = [];
let plain;
let secure;
let proxy;
let ca;

beforeAll(async () => {
  // Node's server finds the end of each request, and answers it.
  const answering = http.createServer({ requireHostHeader: false }, (req, res) =>
    req.resume().on('end', () => res.end('ok')),
  );
  answering.on('checkContinue', (req, res) => {
    res.writeContinue();
    answering.emit('request', req, res);
  });
  function record(socket) {
    const seen = {
      bytes: '',
      tls: socket.encrypted && [socket.getProtocol(), socket.getCipher().name, socket.servername],
    };
    connections.push(seen);
    answering.emit('connection', socket);
    socket.prependListener('data', (bytes) => {
      seen.bytes += bytes.toString('latin1');
    });
  }
  const identity = await makeCertificate('recorder');
  ca = identity.cert;
  plain = await listen(net.createServer(record));
  // No session is resumed, or one exchange would differ by the one before it.
  const settings = { ...identity, secureOptions: constants.SSL_OP_NO_TICKET };
  secure = await listen(tls.createServer(settings, record), 'https');
  proxy = await startProxy();
});
afterAll(() => Promise.all([plain, secure, proxy].map((server) => server.close())));

/** Each gives the options that choose it. The plain server is also the proxy for plain requests. */
const AGENTS = {
  global: () => ({}),
  'one for this request': () => ({ agent: false }),
  'keep-alive': (module) => ({ agent: new module.Agent({ keepAlive: true }) }),
  'one socket': (module) => ({ agent: new module.Agent({ keepAlive: true, maxSockets: 1 }) }),
  agentkeepalive: (module) => ({
    agent: new (module === https ? KeepAlive.HttpsAgent : KeepAlive)(),
  }),
  proxy: (module) => ({
    agent:
      module === https
        ? new HttpsProxyAgent(proxy.url)
        : new HttpProxyAgent(plain.url.replace('//', '//user:secret@'), { keepAlive: true }),
  }),
  'an older proxy agent': () => ({
    agent: new legacy.HttpsProxyAgent(proxy.url),
    servername: 'localhost',
  }),
  'a proxy agent that calls back': (module) => ({
    agent: new hpagent[module === https ? 'HttpsProxyAgent' : 'HttpProxyAgent']({
      proxy: proxy.url,
    }),
  }),
  none: (module) => ({
    createConnection: (options) => (module === https ? tls : net).connect(options),
  }),
};

const headers = fc.uniqueArray(
  fc.tuple(
    fc.constantFrom('X-A', 'x-b', 'Accept', 'Cookie'),
    fc.constantFrom('1', 'a, b', 'caf\xe9', ''),
  ),
  { selector: ([name]) => name, maxLength: 3 },
);
const draws = fc.record({
  agent: fc.constantFrom(...Object.keys(AGENTS)),
  scheme: fc.constantFrom('http', 'https'),
  host: fc.constantFrom('127.0.0.1', 'localhost'),
  asUrl: fc.boolean(),
  tls: fc.constantFrom({}, { maxVersion: 'TLSv1.2' }, { ciphers: 'TLS_CHACHA20_POLY1305_SHA256' }),
  requests: fc.array(
    fc.record({
      method: fc.constantFrom('GET', 'POST', 'PUT', 'DELETE', 'HEAD'),
      path: fc.constantFrom('/', '/a/../b?q=%7E', '/caf%C3%A9'),
      auth: fc.constantFrom(undefined, 'user:secret'),
      headers,
      form: fc.constantFrom('object', 'array', 'late', 'expect'),
      body: fc.array(fc.constantFrom('a', 'é', 'x'.repeat(70_000)), { maxLength: 2 }),
      ending: fc.constantFrom('at once', 'flushed first', 'once it has a socket'),
    }),
    { minLength: 1, maxLength: 2 },
  ),
});

async function send(module, where, { form, headers, body, ending, ...options }) {
  const given = {
    object: Object.fromEntries(headers),
    array: [['Host', 'localhost'], ...headers].flat(),
    expect: { ...Object.fromEntries(headers), Expect: '100-continue' },
  }[form];
  const settings = { ...where.options, ...options, headers: given };
  const request = where.url ? module.request(where.url, settings) : module.request(settings);
  const answered = once(request, 'response');
  const closed = new Promise((resolve) => request.on('close', resolve));
  if (form === 'late') for (const [name, value] of headers) request.setHeader(name, value);
  if (ending === 'flushed first') request.flushHeaders();
  if (ending === 'once it has a socket') await once(request, 'socket');
  const parts = /^P/.test(options.method) ? body : [];
  for (const part of parts.slice(0, -1)) request.write(part);
  request.end(parts.at(-1));
  const [reply] = await answered;
  reply.resume();
  await closed;
  return reply.statusCode;
}

/** What the server gets for a draw. `adapt` may change the options, and gives what undoes its patch. */
async function exchange(draw, adapt = () => {}) {
  const module = { http, https }[draw.scheme];
  const { port } = new URL((module === https ? secure : plain).url);
  const options = { ...AGENTS[draw.agent](module), ...draw.tls, ca, family: 4 };
  const own = options.agent;
  const undo = adapt(options, module);
  const where = draw.asUrl
    ? { url: `${draw.scheme}://${draw.host}:${port}`, options }
    : { options: { ...options, host: draw.host, port } };
  connections = [];
  const outcomes = [];
  try {
    for (const request of draw.requests) {
      const failed = (error) => error.code ?? error.message;
      outcomes.push(await send(module, where, request).catch(failed));
    }
  } finally {
    undo?.();
    (own || module.globalAgent).destroy?.();
  }
  return { outcomes, connections: connections.filter(({ bytes }) => bytes) };
}

const ADAPTERS = {
  patchHttp: (chaos) => () => patchHttp(chaos),
  chaosAgent: (chaos) => (options, module) => {
    if (options.createConnection) return;
    options.agent = chaosAgent(
      chaos,
      options.agent === false ? new module.Agent() : (options.agent ?? module.globalAgent),
    );
  },
};

const UNFAULTED = {
  'no rule matches': () => m.rule(m.header('x-never'), m.status(500)),
  'the rule does not fire': () => m.rule(m.always(), m.withProbability(0, m.status(500))),
};
const HARMLESS = {
  'it is only delayed': () => m.rule(m.always(), m.latency(1)),
  'an effect only looks': () => m.rule(m.always(), (_, next) => next()),
};

/**
 * http-proxy-agent rewrites a head that is still unsent when it dials. It then sends one with `Expect`
 * twice, and a late body in chunks. A call that effects hold dials later, and is spared both.
 */
const isRewrittenAtDial = ({ agent, scheme, requests }) =>
  agent === 'proxy' &&
  scheme === 'http' &&
  requests.some(({ form, ending }) => form === 'expect' || ending === 'once it has a socket');

it.for(Object.keys(ADAPTERS))(
  'with %s the server gets the same bytes, on the same connections and under the same TLS',
  { timeout: 120_000 },
  async (adapter) => {
    let answered = 0;
    await fc.assert(
      fc.asyncProperty(draws, async (draw) => {
        const bare = await exchange(draw);
        answered += bare.outcomes.includes(200);
        for (const [mode, makeRule] of Object.entries({
          ...UNFAULTED,
          ...(!isRewrittenAtDial(draw) && HARMLESS),
        })) {
          const through = await exchange(draw, ADAPTERS[adapter](m.scenario([makeRule()])));
          expect(through, mode).toEqual(bare);
        }
      }),
      { seed: 11, numRuns: 120 },
    );
    expect(answered).toBeGreaterThan(100);
  },
);
