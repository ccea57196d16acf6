// An upload that effects read or slow, beside the same call with no Mishap.
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { scheduler } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as m from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { describe, expect, it } from 'vitest';
import { describeError } from '../../../tests/conformance/portable/observe.ts';
import { only } from '../../../tests/support/calls.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();
const slow = m.throttle({ bytesPerSecond: 1e7, direction: 'request' });
const post = (body) => ({ method: 'POST', body, duplex: 'half' });

const WAYS = [
  ['an init', (fetch, url, body) => fetch(url, post(body))],
  ['a Request', (fetch, url, body) => fetch(new Request(url, post(body)))],
];

async function* letters(failure) {
  yield Buffer.from('abc');
  if (failure) throw failure;
}

function form() {
  const body = new FormData();
  body.append('name', 'Ada');
  return body;
}

describe.for([
  ['a delay', m.latency(20)],
  ['duplicate', m.duplicate(1)],
  ['a slow upload', slow],
  ['a pipe', (call, next) => next({ body: call.stream().pipeThrough(new TransformStream()) })],
])('under %s,', ([, effect]) => {
  const faulty = () => chaosFetch(only(effect));

  describe.for(WAYS)('in %s,', ([, send]) => {
    it('a web stream arrives', async () => {
      const { url, seen } = origin.at('ok');
      await send(faulty(), url, ReadableStream.from(letters()));
      expect(`${seen()[0].body}`).toBe('abc');
    });

    it.for([
      ['a web stream', () => ReadableStream.from(letters(new RangeError('mine')))],
      ['a generator', () => letters(new RangeError('mine'))],
      ['a missing file', () => createReadStream('no such file').on('error', () => {})],
    ])('%s that fails is the cause of the error', async ([, body]) => {
      const failure = (fetch) =>
        send(fetch, origin.at('ok').url, body()).then(expect.unreachable, describeError);
      expect(await failure(faulty())).toEqual(await failure(fetch));
    });

    it('a missing file that nobody listens to does not end the process', async () => {
      const sent = send(faulty(), origin.at('ok').url, createReadStream('no such file'));
      await expect(sent).rejects.toMatchObject({ cause: { code: 'ENOENT' } });
    });
  });

  it.for([
    ['web', () => ReadableStream.from(letters())],
    ['Node', () => Readable.from(letters())],
  ])('a %s stream that has been read is refused', async ([, open]) => {
    async function failure(fetch) {
      const body = open();
      await Array.fromAsync(body);
      return fetch(origin.at('ok').url, post(body)).then(expect.unreachable, describeError);
    }
    expect(await failure(faulty())).toEqual(await failure(fetch));
  });
});

it('no clone of a held Request is collected, which would cancel its body in undici 6.21', async () => {
  const clones = [];
  class Watched extends Request {
    clone() {
      const clone = super.clone();
      clones.push(new WeakRef(clone));
      return clone;
    }
  }
  let alive;
  async function collects(call) {
    await call.text();
    await scheduler.yield();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    alive = clones.map((clone) => Boolean(clone.deref()));
  }
  await chaosFetch(only(collects))(new Watched(origin.at('ok').url, post('abc')));
  expect(alive).toEqual([true, true]);
});

it('an effect may cancel a stream, and answer', async () => {
  const refuses = (call) => {
    call.stream().cancel();
    return new Response(null, { status: 413 });
  };
  const body = ReadableStream.from(letters());
  expect((await chaosFetch(only(refuses))(origin.at('ok').url, post(body))).status).toBe(413);
});

describe.for(WAYS)('a slowed upload in %s', ([, send]) => {
  describe.for([
    ['text', () => 'héllo'],
    ['a form', form],
    ['a stream', () => ReadableStream.from(letters())],
  ])('of %s', ([, body]) => {
    it.for([302, 303, 307])(
      'keeps its framing, and meets a %i as without Mishap',
      async (status) => {
        async function outcome(fetch) {
          const [first, next] = [origin.at('redirect'), origin.at('ok')];
          const result = await send(
            fetch,
            `${first.url}?status=${status}&to=${next.url}`,
            body(),
          ).then(
            async (reply) => [reply.redirected, reply.url === next.url, await reply.text()],
            describeError,
          );
          const sent = [...first.seen(), ...next.seen()].map(({ method, headers, body }) => [
            method,
            headers['content-length'],
            headers['transfer-encoding'],
            headers['content-type']?.split(';')[0],
            body.length,
          ]);
          return { result, sent };
        }
        expect(await outcome(chaosFetch(only(slow)))).toEqual(await outcome(fetch));
      },
    );
  });
});

it('edited headers follow a slowed upload through a redirect', async () => {
  const next = origin.at('ok');
  const fetch = chaosFetch(only(m.editHeaders({ request: { set: { 'x-in': '1' } } }), slow));
  await fetch(`${origin.at('redirect').url}?status=307&to=${next.url}`, post(form()));
  const [{ headers, body }] = next.seen();
  expect(headers['x-in']).toBe('1');
  expect((await new Response(body, { headers }).formData()).get('name')).toBe('Ada');
});
