import { execFile } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { EventEmitter, once } from 'node:events';
import http2 from 'node:http2';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import * as m from '@mishap/core';
import { patchHttp2 } from '@mishap/node/http2';
import { describe, expect, it } from 'vitest';
import { only } from '../../../../tests/support/calls.ts';
import { survivors } from '../../../../tests/support/collect.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { TESTS } from '../../../../tests/support/processes.ts';

const { NGHTTP2_CANCEL } = http2.constants;

/** The server's end of the latest connection. */
let accepted;

/** What `run` gives with no Mishap, once it has given the same under the effects. */
async function alike(effects, onStream, run) {
  const server = http2.createServer().on('stream', (stream, ...rest) => {
    stream.on('error', () => {});
    onStream(stream, ...rest);
  });
  server.on('connection', (socket) => {
    accepted = socket;
  });
  await using site = await listen(server);
  async function attempt() {
    const session = http2.connect(site.url);
    try {
      return await run(session);
    } finally {
      session.destroy();
    }
  }
  const bare = await attempt();
  using _ = patchHttp2(only(...effects));
  expect(await attempt()).toEqual(bare);
  return bare;
}

const hello = (stream) => {
  stream.respond({}, { sendDate: false });
  stream.resume().end('hello');
};

describe.for([
  ['a delay', [m.latency(20)]],
  ["a user's own wait", [(call) => call.sleep(20)]],
  ['an effect that forwards', [(_, next) => next()]],
  ['a delay and a slow body', [m.latency(5), m.slice({ bytes: 2, delay: 10 })]],
  ['a late reply', [m.afterResponse(m.latency(50))]],
])('a stream is as without Mishap, under %s:', ([, effects]) => {
  it.for([
    ['whole', 'resetAndDestroy', ['whole', 0]],
    ['cut', 'resetAndDestroy', ['cut', 'ECONNRESET', 2]],
    ['cut', 'destroy', ['cut', NGHTTP2_CANCEL]],
  ])(
    'its %s reply comes before the loss of the connection by %s',
    async ([body, how, expected]) => {
      let gone;
      const closing = (emitter) => new Promise((resolve) => emitter.on('close', resolve));
      function dying(stream) {
        const [{ session }, socket] = [stream, accepted];
        stream.respond();
        gone = closing(stream);
        // The answer to a ping shows that the client has what went before it.
        stream[body === 'whole' ? 'end' : 'write'](body, () => session.ping(() => socket[how]()));
      }
      const seen = await alike(effects, dying, async (session) => {
        const stream = session.on('error', () => {}).request();
        const seen = [''];
        stream
          .on('data', (chunk) => {
            seen[0] += chunk;
          })
          .on('error', ({ code }) => seen.push(code));
        await Promise.all([closing(stream), closing(session)]);
        await gone;
        return [...seen, stream.rstCode];
      });
      expect(seen).toEqual(expected);
    },
  );

  it('its reply is whole though the server closes the session', async () => {
    function closing(stream) {
      stream.session.close();
      stream.respond({}, { waitForTrailers: true });
      stream.on('wantTrailers', () => stream.sendTrailers({ sum: '10' }));
      stream.resume().end('0123456789');
    }
    const seen = await alike(effects, closing, async (session) => {
      const stream = session.request();
      const [[{ sum }], body] = await Promise.all([once(stream, 'trailers'), text(stream)]);
      return { body, sum, code: stream.rstCode };
    });
    expect(seen).toEqual({ body: '0123456789', sum: '10', code: 0 });
  });

  // Node 20 has no such channels.
  it.skipIf(process.version < 'v22')('tracers hear of it once, at each end', async () => {
    const steps = ['created', 'start', 'finish', 'close'];
    const names = ['client', 'server'].flatMap((end) =>
      steps.map((s) => `http2.${end}.stream.${s}`),
    );
    const heard = await alike(effects, hello, async (session) => {
      const heard = [];
      const hear = (_, name) => heard.push(name);
      for (const name of names) subscribe(name, hear);
      await once(session.request().resume(), 'close');
      await new Promise((resolve) => session.ping(resolve));
      for (const name of names) unsubscribe(name, hear);
      return heard.sort();
    });
    expect(heard).toEqual(names.toSorted());
  });

  it('perf_hooks measures it once, at each end, and no other session', async () => {
    const measured = await alike(effects, hello, async (earlier) => {
      await once(earlier, 'remoteSettings');
      const since = performance.now();
      const entries = [];
      const observer = new PerformanceObserver((list) =>
        entries.push(...list.getEntries().filter(({ startTime }) => startTime > since)),
      );
      observer.observe({ type: 'http2' });
      const session = http2.connect(`http://127.0.0.1:${earlier.socket.remotePort}`);
      await once(session.request().resume(), 'close');
      await once(session.close() ?? session, 'close');
      while (!entries.some(({ detail }) => detail.type === 'server')) await setImmediate();
      for (let turn = 0; turn < 20; turn++) await setImmediate();
      observer.disconnect();
      return entries.map(({ name, detail }) => detail.type ?? name).sort();
    });
    expect(measured).toEqual(['Http2Stream', 'Http2Stream', 'client', 'server']);
  });

  it('its session closes after a GOAWAY in the middle of its upload', async () => {
    function onStream(stream) {
      stream.once('data', () => stream.session.goaway()).on('end', () => hello(stream));
    }
    const body = await alike(effects, onStream, async (session) => {
      const closed = once(session, 'close');
      const stream = session.request({ ':method': 'PUT' });
      stream.write('a');
      await once(session, 'goaway');
      await new Promise((resolve) => stream.write('b', resolve));
      const [body] = await Promise.all([text(stream.end()), closed]);
      return body;
    });
    expect(body).toBe('hello');
  });

  it('it leaves the room for listeners that a pipeline needs', async () => {
    await alike(effects, hello, async (session) => {
      const stream = session.request({ ':method': 'PUT' });
      await once(stream, 'response');
      return stream.listenerCount('close');
    });
  });

  it('it is pending while its session connects, and then ready', async () => {
    const seen = await alike(effects, hello, async (session) => {
      const stream = session.request();
      const { pending } = stream;
      await once(stream, 'ready');
      return [pending, stream.id, await text(stream)];
    });
    expect(seen).toEqual([true, 1, 'hello']);
  });

  it('it is refused if its session is closed while that connects', async () => {
    const code = await alike(effects, hello, async (session) => {
      const stream = session.request();
      session.close();
      return (await once(stream, 'error'))[0].code;
    });
    expect(code).toBe('ERR_HTTP2_GOAWAY_SESSION');
  });

  it('it closes when the server answers and wants no more of the upload', async () => {
    function refuse(stream) {
      stream.respond({ ':status': 413 });
      stream.end();
    }
    const status = await alike(effects, refuse, async (session) => {
      const stream = session.request({ ':method': 'POST' }).resume();
      stream.write(Buffer.alloc(2 ** 20));
      const [[head]] = await Promise.all([once(stream, 'response'), once(stream, 'close')]);
      return head[':status'];
    });
    expect(status).toBe(413);
  });

  it.for([3, 65_535, 65_536, 300_000])('its upload of %i bytes arrives whole', async (size) => {
    const upload = Array.from({ length: size }, (_, i) => i % 7).join('');
    async function compare(stream) {
      const isWhole = (await text(stream.pipe(new PassThrough()))) === upload;
      stream.respond({ ':status': isWhole ? 204 : 400 });
    }
    const status = await alike(effects, compare, async (session) => {
      const stream = session.request({ ':method': 'PUT' }).end(upload);
      return (await once(stream, 'response'))[0][':status'];
    });
    expect(status).toBe(204);
  });

  it('it gets every interim reply', async () => {
    function twice(stream) {
      for (const status of [100, 100, 103]) stream.additionalHeaders({ ':status': status });
      hello(stream);
    }
    const seen = await alike(effects, twice, async (session) => {
      const statuses = [];
      await text(session.request().on('headers', (head) => statuses.push(head[':status'])));
      return statuses;
    });
    expect(seen).toEqual([100, 100, 103]);
  });

  it('headers keep their order and stay sensitive, in both directions', async () => {
    const mixed = () =>
      Object.assign(['a', '1', 'secret', 's', 'a', '2', 'b', '3', 'a', '4'], {
        [http2.sensitiveHeaders]: ['secret'],
      });
    const facts = (head, raw) => [raw.slice(-10), head[http2.sensitiveHeaders]];
    function mirror(stream, head, _flags, raw) {
      stream.respond(mixed(), { sendDate: false });
      stream.end(JSON.stringify(facts(head, raw)));
    }
    const seen = await alike(effects, mirror, async (session) => {
      const stream = session.request(mixed());
      const [head, , raw] = await once(stream, 'response');
      return [JSON.parse(await text(stream)), facts(head, raw)];
    });
    expect(seen).toEqual(Array(2).fill([[...mixed()], ['secret']]));
  });

  it('it gets what the server pushes', async () => {
    function pushing(stream) {
      stream.pushStream({ ':path': '/pushed' }, (_, pushed) => hello(pushed));
      hello(stream);
    }
    const seen = await alike(effects, pushing, async (session) => {
      const stream = session.request();
      const [pushed] = await once(session, 'stream');
      return Promise.all([text(stream), text(pushed)]);
    });
    expect(seen).toEqual(['hello', 'hello']);
  });

  it('a reply that is reset short of its length ends with no error', async () => {
    function short(stream) {
      stream.respond({ 'content-length': 10 }, { waitForTrailers: true });
      stream.write('abc', () => stream.close());
    }
    const seen = await alike(effects, short, async (session) => {
      const stream = session.request();
      return [await text(stream), stream.rstCode];
    });
    expect(seen).toEqual(['abc', 0]);
  });

  // No server of Node 22 can send one.
  it.skipIf(process.version.startsWith('v22.'))(
    'its raw headers keep a repeat of one that should come once',
    async () => {
      const server = http2.createServer({ strictSingleValueFields: false });
      server.on('stream', (stream) =>
        stream.respond({ etag: ['a', 'b'] }, { endStream: true, sendDate: false }),
      );
      await using site = await listen(server);
      const raw = await alike(effects, hello, async () => {
        const session = http2.connect(site.url);
        const [, , lines] = await once(session.request(), 'response');
        session.destroy();
        return lines;
      });
      expect(raw).toEqual([':status', '200', 'etag', 'a', 'etag', 'b']);
    },
  );

  it.for(['close', 'destroy'])('its %s() reaches the server with no error code', async (method) => {
    const ends = new EventEmitter();
    function endless(stream) {
      stream.on('close', () => ends.emit('end', stream.rstCode)).respond();
      stream.write('abc');
    }
    const code = await alike(effects, endless, async (session) => {
      const stream = session.request().resume();
      await once(stream, 'response');
      stream[method]();
      return (await once(ends, 'end'))[0];
    });
    expect(code).toBe(0);
  });

  it('it is collected once it has finished', async () => {
    const alive = await alike(effects, hello, async (session) => {
      const streams = [];
      const get = () => {
        const stream = session.request();
        streams.push(new WeakRef(stream));
        return text(stream);
      };
      await Promise.all(Array.from({ length: 20 }, get));
      // A session in memory keeps the async context of the call that opened it.
      return (await survivors(streams)) <= 1;
    });
    expect(alive).toBe(true);
  });
});

describe('a delayed stream', () => {
  it('closes at once when it is cancelled, and never reaches the server', async () => {
    let streams = 0;
    await using site = await listen(http2.createServer().on('stream', () => streams++));
    using _ = patchHttp2(only(m.latency('1h')));
    const session = http2.connect(site.url);
    await once(session, 'connect');
    const stream = session.request({ ':method': 'POST' }).resume();
    stream.close(NGHTTP2_CANCEL);
    await once(stream, 'close');
    await promisify(session.ping).call(session);
    expect([stream.rstCode, streams]).toEqual([NGHTTP2_CANCEL, 0]);
    session.destroy();
  });

  it('sends an upload that was ended before it was closed', async () => {
    const arrivals = new EventEmitter();
    const body = await alike(
      [m.latency(20)],
      (stream) => stream.on('data', (chunk) => arrivals.emit('data', `${chunk}`)),
      async (session) => {
        await once(session, 'connect');
        session.request({ ':method': 'POST' }).end('event').close();
        return (await once(arrivals, 'data'))[0];
      },
    );
    expect(body).toBe('event');
  });

  it.for(['m.hang()', "m.latency('1h')"])(
    'lets a process exit whose session is unreferenced, under %s',
    async (effect) => {
      await using site = await listen(http2.createServer());
      const code = `const m = require('mishap/core');
        require('mishap/http2').patchHttp2(m.scenario([m.rule(m.always(), ${effect})]));
        const session = require('node:http2').connect('${site.url}');
        session.request();
        session.unref();
        process.on('exit', () => console.log('exited'));`;
      const { stdout } = await promisify(execFile)(process.execPath, ['-e', code], { cwd: TESTS });
      expect(stdout).toBe('exited\n');
    },
  );
});

describe.for([
  ['an effect that forwards', [(_, next) => next()]],
  ['a throttle', [m.throttle({ bytesPerSecond: 1e9 })]],
  ['a delay and a throttle', [m.latency(1), m.throttle({ bytesPerSecond: 1e9 })]],
])('an upload is as without Mishap, under %s:', ([, effects]) => {
  it('it leaves with its head, so a server that answers it unread does not overtake it', async () => {
    function unread(stream) {
      stream.respond();
      stream.end();
    }
    const sent = await alike(effects, unread, async (session) => {
      for (let i = 0; i < 50; i++) {
        const stream = session.request({ ':method': 'POST', 'content-length': 8192 }).resume();
        await once(stream.end('a'.repeat(8192)), 'response');
      }
      return Math.floor(session.socket.bytesWritten / 8192);
    });
    expect(sent).toBe(50);
  });

  describe.for([
    ['closes it', (stream) => stream.close()],
    ['destroys its session', (stream) => stream.session.destroy()],
  ])('it arrives whole if the app %s once it is out', ([, leave]) => {
    it.for([[['abc']], [['', 'a', 'é', 'c']], [['ab'.repeat(150_000)]]])('%#', async ([parts]) => {
      const arrivals = new EventEmitter();
      function take(stream) {
        const chunks = [];
        stream.on('data', (chunk) => chunks.push(chunk));
        stream.on('end', () => arrivals.emit('end', `${Buffer.concat(chunks)}`, stream.aborted));
      }
      const seen = await alike(effects, take, async (session) => {
        await once(session, 'remoteSettings');
        const stream = session.request({ ':method': 'POST' });
        for (const part of parts) stream.write(part);
        stream.end(() => leave(stream));
        return once(arrivals, 'end');
      });
      expect(seen).toEqual([parts.join(''), false]);
    });
  });
});

it("copies of a large upload stay within their session's memory", async () => {
  function count(stream) {
    stream.on('end', () => hello(stream)).resume();
  }
  const replies = await alike([m.duplicate(3)], count, (session) =>
    Promise.all(
      [4e6, 1].map((size) => text(session.request({ ':method': 'PUT' }).end(Buffer.alloc(size)))),
    ).then(async (both) => [...both, await text(session.request())]),
  );
  expect(replies).toEqual(['hello', 'hello', 'hello']);
});

it('a write is called back if its session is destroyed in a delay', async () => {
  await using site = await listen(http2.createServer());
  using _ = patchHttp2(only(m.latency('1h')));
  const session = http2.connect(site.url);
  await once(session, 'connect');
  const stream = session.request({ ':method': 'PUT' });
  const written = new Promise((resolve) => stream.write('a', resolve));
  stream.end();
  session.destroy();
  expect(await written).toMatchObject({ code: 'ECANCELED' });
});
