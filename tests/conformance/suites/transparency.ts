import * as m from '@mishap/core';
import { expect, it } from 'vitest';
import { BINARY } from '../../support/origin.ts';
import { connect } from './connect.ts';

const MULTIPART = Buffer.concat([
  Buffer.from('--b\r\nContent-Disposition: form-data; name="f"; filename="f.bin"\r\n\r\n'),
  BINARY,
  Buffer.from('\r\n--b--\r\n'),
]);

const EXCHANGES = [
  ['a binary body both ways', 'binary', { method: 'PUT', body: BINARY }],
  [
    'a multipart body',
    'ok',
    {
      method: 'POST',
      body: MULTIPART,
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
    },
  ],
  [
    'repeated headers and an odd reason',
    'repeated',
    { headers: { 'X-Mixed-Case': 'a', accept: 'a/b, c/d' } },
  ],
  ['gzip', 'gzip', {}],
  ['brotli', 'br', {}],
  ['an empty reply', 'empty', { method: 'DELETE' }],
  ['a POST with no body', 'chunked', { method: 'POST' }],
  ['HEAD', 'ok', { method: 'HEAD' }],
];

/** No rule matches; one matches and does not fire; one only waits; one only looks. */
const MODES = [
  [[m.status(500)], { match: m.never() }],
  [[m.withProbability(0, m.status(500))]],
  [[m.latency(1)]],
  [[(_, next) => next()]],
];

export function transparencySuite(client, origin, modes = MODES) {
  it.for(EXCHANGES)('passes %s as it is', async ([, route, request]) => {
    const { url, seen } = origin.at(route);
    async function exchange(effects, options) {
      await using http = await connect(client, effects, options);
      const { status, statusText, headers, facts, bytes } = await http.read(
        `${url}?q=%7E1`,
        request,
      );
      const { method, url: target, rawHeaders, body } = seen().at(-1);
      return {
        server: { method, target, rawHeaders, body: body.toString('base64') },
        caller: {
          status,
          statusText,
          headers: { ...headers },
          facts,
          bytes: bytes.toString('base64'),
        },
      };
    }
    const bare = await exchange();
    for (const mode of modes) expect(await exchange(...mode)).toEqual(bare);
    expect(seen()).toHaveLength(modes.length + 1);
  });

  it('passes an event stream on as it flows', { skip: client.buffers }, async () => {
    for (const mode of modes) {
      const { url, seen } = origin.at('events');
      await using http = await connect(client, ...mode);
      let text = '';
      for await (const chunk of (await http.send({ url })).body) {
        text += Buffer.from(chunk);
        if (text.includes('"n":1}')) break;
      }
      expect(text).toMatch(/^data: {"n":0}\n\ndata: {"n":1}/);
      seen()[0].socket.destroy();
    }
  });
}

export const UNOBSERVED_MODES = MODES.slice(0, 3);
