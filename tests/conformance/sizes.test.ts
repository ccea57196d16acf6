// Bodies that fill every buffer on their way, under effects that are to change none of their bytes.
import { hash } from 'node:crypto';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { describe, expect, it } from 'vitest';
import { listen } from '../support/listen.ts';
import { CLIENTS } from './clients/index.ts';
import { connect } from './suites/connect.ts';

const BYTES = Buffer.from(Array.from({ length: 1_100_000 }, (_, i) => i % 251));
const digest = (bytes) => `${bytes.length} ${hash('sha256', bytes)}`;
const throttle = m.throttle({ bytesPerSecond: 1e9 });

/** It sends the request's body back, after all of it has come. */
async function echo(req, res) {
  const body = await buffer(req);
  if (req.url === '/close') res.setHeader('connection', 'close');
  res.end(body);
}

describe.for(CLIENTS)('$name', (client) => {
  it.for([
    ['no Mishap', undefined],
    ['a delay', [m.latency(5)]],
    ['an effect that forwards', [(_, next) => next()]],
    ['a delay and a throttle', [m.latency(5), throttle]],
    ['a late reply', [m.afterResponse(m.latency(20))]],
    ['a copy', [m.duplicate()]],
  ])('sends and gets large bodies whole, under %s', async ([, effects]) => {
    await using site = await listen(http.createServer(echo));
    await using caller = await connect(client, effects);
    for (const [path, size] of [
      ['/keep', 300_000],
      ['/close', 65_536],
      ['/close', 70_000],
      ['/keep', BYTES.length],
    ]) {
      const body = BYTES.subarray(0, size);
      const { bytes } = await caller.read(site.url + path, { method: 'PUT', body });
      expect(digest(bytes)).toBe(digest(body));
    }
  });
});
