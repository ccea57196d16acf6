import { getEventListeners, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { latency, rule, scenario, status, throttle, withProbability } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { CLIENTS } from './clients.js';
import { http2Client } from './http2.js';
import { heap, held, MIB } from './memory.js';
import { GIB } from './origin.js';
import { expectStatus } from './timing.js';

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

const SLOWING = { delayed: () => latency(1), throttled: () => throttle({ bytesPerSecond: 1e6 }) };

/** Gives the MiB by which held memory grows over 100,000 slowed calls, 50 at a time, after 5,000 to warm up. */
export async function slowedCalls({ name, origin, how }) {
  const chaos = scenario([rule('/**', SLOWING[how]())]);
  const { get } = await (name === 'node:http2' ? http2Client(chaos) : CLIENTS[name](chaos));
  let count = 0;
  async function makeCalls(until) {
    const lane = async () => {
      while (count < until) expectStatus(await get(`${origin}/orders/n${count++}`), 200);
    };
    await Promise.all(Array.from({ length: 50 }, lane));
  }
  return async () => {
    await makeCalls(5000);
    const before = held();
    await makeCalls(105_000);
    if (chaos.stats()[0].injected !== count) throw new Error(`Not every call was ${how}`);
    return (held() - before) / MIB;
  };
}

/**
 * Gives the MiB by which resident and held memory peak while 1 GiB goes through a throttle. The rate is
 * below what the origin can send, so that a pipe without back-pressure would fill up.
 */
export async function gibibyte({ name, origin, bare }) {
  const chaos = scenario([rule('/large', throttle({ bytesPerSecond: 200e6 }))]);
  const proxy =
    name === 'proxy' &&
    (await (await import('mishap/server')).startServer(chaos, { upstream: origin }));
  chaos.enabled = !bare;
  const { get, download } = await (proxy ? CLIENTS['node:http']() : CLIENTS[name](chaos));
  const base = proxy ? proxy.url : origin;
  return async () => {
    await get(`${base}/small`);
    const start = { resident: process.memoryUsage.rss(), held: held() };
    const growth = { resident: 0, held: 0 };
    const sample = (key, read) => {
      growth[key] = Math.max(growth[key], (read() - start[key]) / MIB);
    };
    // Collecting garbage to see what is held would flatter the resident memory, so each has its own pass.
    for (const [key, read, ms] of [
      ['resident', process.memoryUsage.rss, 20],
      ['held', held, 200],
    ]) {
      const sampler = setInterval(sample, ms, key, read);
      const { bytes } = await download(`${base}/large`);
      clearInterval(sampler);
      if (bytes !== GIB) throw new Error(`Got ${bytes} bytes`);
    }
    if (chaos.stats()[0].injected !== (bare ? 0 : 2)) throw new Error('The throttle did not act');
    return growth;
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
