import * as m from '@mishap/core';
import { describe, expect, it } from 'vitest';
import { survivors } from '../support/collect.ts';
import { useOrigin } from '../support/use-origin.ts';
import { CLIENTS } from './clients/index.ts';
import { connect } from './suites/connect.ts';

const origin = useOrigin();
const CALLS = 20;

const EFFECTS = [
  ['a delay', m.latency(1)],
  ['an effect that forwards', (_, next) => next()],
  ['a throttle', m.throttle({ bytesPerSecond: 1e9 })],
  ['an effect that reads the upload', (call) => call.text().then(() => {})],
  ['a lost reply', m.afterResponse(m.crash())],
  ['a copy', m.duplicate()],
];

describe.for(CLIENTS)('$name', (client) => {
  it.for(EFFECTS)('keeps no finished call after %s', async ([, effect]) => {
    const { url } = origin.at('ok');
    // The adapter's description of a call reaches the client's request and its reply.
    const calls = [];
    const remember = (call) => void calls.push(new WeakRef(call.outgoing));
    await using http = await connect(client, [remember, effect]);
    for (let n = 0; n < CALLS; n++)
      await http.read(url, { method: 'PUT', body: Buffer.from('a body') }).catch(() => {});
    expect(calls).toHaveLength(CALLS);
    // A connection keeps the async context of the call that opened it.
    expect(await survivors(calls)).toBeLessThanOrEqual(3);
  });
});
