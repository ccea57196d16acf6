import { getEventListeners, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { latency, rule, scenario, status, throttle, withProbability } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { CLIENTS } from './clients.js';
import { GIB } from './origin.js';

const MIB = 2 ** 20;

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Gives the MiB by which the heap grows between the 100,000th call and the millionth. */
export function millionCalls() {
  const reply = new Response();
  const fetch = chaosFetch(scenario([rule('/**', withProbability(0.1, status(503)))]), {
    fetch: async () => reply,
  });
  return async () => {
    let before;
    for (let n = 0; n < 1e6; n++) {
      if (n === 1e5) before = heap();
      await fetch(`https://api.example.com/orders/n${n}`);
    }
    return (heap() - before) / MIB;
  };
}

/**
 * Gives the MiB by which the resident memory peaks while 1 GiB goes through a throttle. The rate is
 * below what the origin can send, so that a pipe without back-pressure would fill up.
 */
export async function gibibyte({ name, origin }) {
  const chaos = scenario([rule('/large', throttle({ bytesPerSecond: 200e6 }))]);
  const proxy =
    name === 'proxy' &&
    (await (await import('mishap/server')).startServer(chaos, { upstream: origin }));
  const { get, download } = await (proxy ? CLIENTS['node:http']() : CLIENTS[name](chaos));
  const base = proxy ? proxy.url : origin;
  return async () => {
    await get(`${base}/small`);
    heap();
    const before = process.memoryUsage.rss();
    let peak = before;
    const sampler = setInterval(() => {
      peak = Math.max(peak, process.memoryUsage.rss());
    }, 20);
    const { bytes } = await download(`${base}/large`);
    clearInterval(sampler);
    if (bytes !== GIB || chaos.stats()[0].injected !== 1) throw new Error(`Got ${bytes} bytes`);
    return (peak - before) / MIB;
  };
}

/** Gives how many calls settle, and how many handles and abort listeners are left. */
export async function abortStorm({ name, origin, calls }) {
  const signals = [];
  const chaos = scenario([rule('/**', (call) => signals.push(call.signal), latency('1h'))]);
  const { get } = await CLIENTS[name](chaos);
  return async () => {
    const handles = process.getActiveResourcesInfo().length;
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    let settled = 0;
    for (let n = 0; n < calls; n++) get(`${origin}/${n}`, controller.signal).catch(() => settled++);
    for (let waited = 0; signals.length < calls && waited < 600; waited++) await sleep(100);
    controller.abort();
    for (let waited = 0; settled < calls && waited < 600; waited++) await sleep(100);
    await sleep(1000);
    const listeners = [...new Set([controller.signal, ...signals])].reduce(
      (sum, signal) => sum + getEventListeners(signal, 'abort').length,
      0,
    );
    return { settled, listeners, handles: process.getActiveResourcesInfo().length - handles };
  };
}
