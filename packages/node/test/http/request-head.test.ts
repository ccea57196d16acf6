// The head of a node:http request that effects write anew, beside the same request with no Mishap.
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { scheduler } from 'node:timers/promises';
import * as m from '@mishap/core';
import { chaosAgent } from '@mishap/node';
import { describe, expect, it } from 'vitest';
import { only } from '../../../../tests/support/calls.ts';
import { listen } from '../../../../tests/support/listen.ts';

const later = (write) => (request) => scheduler.yield().then(() => write(request));

/** What the server gets of a POST that `write` finishes. */
async function received(write, ...effects) {
  await using site = await listen(
    http.createServer(async (req, res) => {
      const body = await text(req);
      const { host: _, ...headers } = req.headers;
      res.end(JSON.stringify({ headers, body, trailers: req.trailers }));
    }),
  );
  const agent =
    effects.length > 0 ? chaosAgent(only(...effects), new http.Agent()) : new http.Agent();
  const request = http.request(site.url, { method: 'POST', agent, headers: { 'x-first': '1' } });
  write(request);
  const [response] = await once(request, 'response');
  return JSON.parse(await text(response));
}

describe.for([
  ['edited headers', m.editHeaders({ request: { remove: ['x-other'] } })],
  ['a slow upload', m.throttle({ bytesPerSecond: 1e7, direction: 'request' })],
])('under %s,', ([, effect]) => {
  it.for([
    ['no body', (request) => request.end()],
    ['no body, ended later', later((request) => request.end())],
    ['a body that is given later', later((request) => request.end('abc'))],
    ['a header that is set later', later((request) => request.setHeader('x-key', 'k').end('abc'))],
    ['a header that is changed later', later((request) => request.setHeader('x-first', '2').end())],
    [
      'a header that is removed later',
      later((request) => {
        request.removeHeader('x-first');
        request.end();
      }),
    ],
    [
      'trailers',
      (request) => {
        request.setHeader('trailer', 'x-sum').addTrailers({ 'x-sum': '6' });
        request.end('abc');
      },
    ],
  ])('a request with %s keeps its head', async ([, write]) => {
    expect(await received(write, effect)).toEqual(await received(write));
  });
});

it('a length that is declared later does not go with a body that is cut', async () => {
  const cut = m.truncate(2, { how: 'silent', direction: 'request' });
  const write = later((request) => request.setHeader('x-key', 'k').end('abc'));
  expect(await received(write, cut)).toMatchObject({ headers: { 'x-key': 'k' }, body: 'ab' });
});

it('an effect that reads many writes before the connect sets off no listener warning', async () => {
  let listeners = 0;
  const write = (request) => {
    request.on('socket', (socket) =>
      socket.on('newListener', (event) => {
        listeners = Math.max(listeners, socket.listenerCount(event) + 1);
      }),
    );
    const more = (left) => (left ? request.write('x', () => more(left - 1)) : request.end());
    more(20);
  };
  expect((await received(write, m.duplicate(1))).body).toHaveLength(20);
  expect(listeners).toBeLessThanOrEqual(10);
});
