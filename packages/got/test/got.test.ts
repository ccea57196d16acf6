import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { join } from 'node:path';
import * as m from '@mishap/core';
import { chaosHooks } from '@mishap/got';
import { describe, expect, it, vi } from 'vitest';
import { GOT } from '../../../tests/conformance/clients/index.ts';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { only } from '../../../tests/support/calls.ts';
import { scratch } from '../../../tests/support/processes.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();

describe.for(GOT)('%s', ([, got]) => {
  const client = (chaos) => got.extend({ hooks: chaosHooks(chaos), retry: { limit: 0 } });

  it.for([
    ['response', m.latency('10s')],
    ['socket', m.latency('10s')],
    ['read', m.chain(m.stall(1), m.json(200, [1]))],
  ])('injected time counts against the %s timeout', async ([phase, effect]) => {
    const timeout = { lookup: 5000, connect: 5000, send: 5000, [phase]: 50 };
    await expect(client(only(effect))(origin.at('ok').url, { timeout })).rejects.toMatchObject({
      name: 'TimeoutError',
      event: phase,
    });
  });

  it('judges each retry and each redirect once', async () => {
    const chaos = only(
      m.sequence(m.crash(), m.status(302, { headers: { location: '/ok' } }), m.latency(1)),
    );
    const response = await client(chaos)(`${origin.urls.http}/old`, {
      retry: { limit: 1, calculateDelay: ({ computedValue }) => computedValue && 1 },
    });
    expect([response.body, response.retryCount, response.ip]).toEqual([TEXT, 1, '127.0.0.1']);
    expect(chaos.journal().map(({ path }) => path)).toEqual(['/old', '/old', '/ok']);
  });

  it("keeps the user's request function, and an agent that a later hook sets", async () => {
    const agent = new http.Agent();
    const addRequest = vi.spyOn(agent, 'addRequest');
    const request = vi.fn(http.request);
    const chaos = only(m.latency(1));
    const setAgent = (options) => {
      options.agent = { http: agent };
    };
    await client(chaos)(origin.at('ok').url, { request, hooks: { beforeRequest: [setAgent] } });
    expect([
      request.mock.calls.length,
      addRequest.mock.calls.length,
      chaos.stats()[0].injected,
    ]).toEqual([1, 1, 1]);
  });

  it.for([
    ['no rule', [], 200],
    ['a delay', [m.latency(1)], 200],
    ['an injected status', [m.status(503)], 503],
  ])('works beneath the cache, with %s', async ([, effects, status]) => {
    const chaos = effects.length > 0 ? only(...effects) : m.scenario([]);
    const query = new URLSearchParams({ status: 200, headers: '{"cache-control":"max-age=60"}' });
    const { url, seen } = origin.at('say');
    const options = { cache: new Map(), throwHttpErrors: false };
    const ask = () => client(chaos)(`${url}?${query}`, options);
    expect((await ask()).statusCode).toBe(status);
    if (status === 200) await vi.waitUntil(() => options.cache.size > 0);
    expect([(await ask()).isFromCache, seen().length]).toEqual(
      status === 200 ? [true, 1] : [false, 0],
    );
  });

  it('reaches a request with createConnection, and a Unix socket', async () => {
    const chaos = only(m.truncate(4, { how: 'silent' }));
    const createConnection = vi.fn((options) => net.connect(options));
    const { body } = await client(chaos)(origin.at('ok').url, { createConnection });
    expect([body, createConnection.mock.calls.length]).toEqual(['0123', 1]);
    const path = join(scratch().folder, 'app.sock');
    await using app = http.createServer((_, res) => res.end('over Unix')).listen(path);
    await once(app, 'listening');
    expect((await client(chaos)(`http://unix:${path}:/a`, { enableUnixSockets: true })).body).toBe(
      'over',
    );
  });

  it('leaves the options that other hooks and errors show as they were', async () => {
    const { options } = await client(only(m.status(500)))(origin.at('ok').url).catch(
      (error) => error,
    );
    expect([options.request, options.agent.http]).toEqual([undefined, undefined]);
  });
});
