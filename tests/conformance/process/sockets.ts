import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { TLSSocket } from 'node:tls';
import KeepAlive from 'agentkeepalive';
import { describeError, withoutAddress } from '../portable/observe.ts';
import { casesFor, named, SLOW, urlOf } from './cases.ts';

const MODULES = { http, https };
const size = (pool) => Object.values(pool).flat().length;

/** Resolves when the request is over, with the error if there was one. */
function run(request) {
  return new Promise((resolve) => {
    let failure;
    const fail = (error) => {
      failure ??= describeError(error);
    };
    request.on('error', fail).on('response', (reply) => reply.on('error', fail).resume());
    request.on('close', () => setImmediate(() => resolve(failure)));
  });
}

/** Five calls at once through one socket, and what the pool holds as each is answered. */
async function queueing(url, scheme) {
  const agent = new MODULES[scheme].Agent({ keepAlive: true, maxSockets: 1 });
  const steps = [];
  const sockets = [];
  const note = (what) => steps.push([what, size(agent.requests), size(agent.sockets)]);
  const calls = Array.from({ length: 5 }, (_, n) => {
    const request = MODULES[scheme].get(url, { agent });
    request.on('socket', (socket) => sockets.push(socket));
    request.on('response', () => note(`reply ${n}`)).on('error', () => note(`error ${n}`));
    return run(request);
  });
  note('made');
  await Promise.all(calls);
  const idle = size(agent.freeSockets);
  const next = MODULES[scheme].get(url, { agent });
  await run(next);
  agent.destroy();
  return { steps, sockets: new Set(sockets).size, idle, reused: next.reusedSocket };
}

const TIMEOUT = 600;
const giveUp = (request) => request.on('timeout', () => request.destroy(new Error('timed out')));

const TIMEOUTS = {
  agentkeepalive: (url, scheme) =>
    MODULES[scheme].get(url, {
      agent: new (scheme === 'https' ? KeepAlive.HttpsAgent : KeepAlive)({ timeout: TIMEOUT }),
    }),
  "an Agent's own": (url, scheme) =>
    giveUp(MODULES[scheme].get(url, { agent: new MODULES[scheme].Agent({ timeout: TIMEOUT }) })),
  'request.setTimeout': (url, scheme) =>
    giveUp(MODULES[scheme].get(url, { agent: false }).setTimeout(TIMEOUT)),
};

const EVENTS = ['lookup', 'connect', 'ready', 'secureConnect', 'end', 'error', 'close'];

/** What a request's socket says and shows. */
async function surface(url, scheme) {
  const agent = new MODULES[scheme].Agent({ keepAlive: true, autoSelectFamily: false, family: 4 });
  const request = MODULES[scheme].get(url.replace('127.0.0.1', 'localhost'), { agent });
  const over = run(request);
  const events = [];
  let facts;
  request.on('finish', () => events.push('request sent'));
  request.on('response', ({ socket }) => {
    events.push('reply');
    facts = factsOf(socket, agent);
  });
  const [socket] = await once(request, 'socket');
  const atFirst = [socket.connecting, socket.pending, socket.readyState];
  for (const name of EVENTS)
    socket.on(name, (first) => events.push(name === 'close' ? `close ${first}` : name));
  const closed = once(socket, 'close').catch(() => new Promise((end) => socket.on('close', end)));
  await over;
  agent.destroy();
  await closed;
  return { atFirst, events, facts };
}

function factsOf(socket, agent) {
  const { connecting, pending, readyState, remoteAddress, remoteFamily, localAddress } = socket;
  const { encrypted, authorized, authorizationError, alpnProtocol, servername } = socket;
  return {
    ...{ connecting, pending, readyState, remoteAddress, remoteFamily, localAddress },
    ...{ encrypted, authorized, authorizationError, alpnProtocol, servername },
    class: socket.constructor.name,
    isTls: socket instanceof TLSSocket,
    isPooled: Object.values(agent.sockets).flat().includes(socket),
    remotePort: socket.remotePort,
    hasLocalPort: socket.localPort > 0 && socket.address().port === socket.localPort,
    counts: [socket.bytesRead > 0, socket.bytesWritten > 0],
    protocol: socket.getProtocol?.(),
    cipher: socket.getCipher?.(),
  };
}

const HANGS = ['no reply; client times out', 'body stalls; client times out'].map(named);
const QUEUED = [SLOW, named('503 with Retry-After'), named('RST after the request')];

/** What the process sees of node:http's pools, timeouts and sockets. */
export async function watchSockets(settings, scheme) {
  const each = async (cases, watch) => {
    const seen = cases.map(async (one) => {
      const url = urlOf(one, settings, scheme);
      return [one.name, withoutAddress((await watch(url, scheme)) ?? 'no error', url)];
    });
    return Object.fromEntries(await Promise.all(seen));
  };
  const timeouts = Object.entries(TIMEOUTS).map(async ([name, start]) => [
    name,
    await each(HANGS, (url) => run(start(url, scheme))),
  ]);
  return {
    timeouts: Object.fromEntries(await Promise.all(timeouts)),
    queue: await each(QUEUED, queueing),
    surface: await each(
      casesFor(scheme).filter(({ request }) => !request),
      surface,
    ),
  };
}
