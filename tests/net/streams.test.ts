import { createReadStream, createWriteStream, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { createGzip, gunzipSync } from 'node:zlib';
import {
  afterResponse,
  crash,
  hang,
  latency,
  rule,
  scenario,
  slice,
  throttle,
  truncate,
} from '@mishap/core';
import { point } from '@mishap/integrations/points';
import { chaosStream } from '@mishap/node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { eventually, scratch } from '../support/processes.ts';

const TEXT = '0123456789'.repeat(20_000);
const under = (...effects) => scenario([rule(point('export'), ...effects)]);
const failure = (promise) =>
  promise.then(
    () => undefined,
    (error) => ({ ...error, message: error.message }),
  );
const source = () => Readable.from(TEXT.match(/.{1,7000}/g), { objectMode: false });

/** Each copies TEXT through a stream under the scenario, and gives the error and what got through. */
const KINDS = {
  async 'a file that is written'(chaos) {
    const path = join(scratch().folder, 'out');
    const error = await failure(
      pipeline(source(), chaosStream(chaos, 'export', createWriteStream(path))),
    );
    return [error, existsSync(path) ? readFileSync(path, 'utf8') : ''];
  },
  'a file that is read': (chaos) =>
    gather(chaosStream(chaos, 'export', createReadStream(scratch().write('in', TEXT)))),
  'a stream that was filled before': (chaos) =>
    gather(
      chaosStream(chaos, 'export', new PassThrough({ highWaterMark: 2 ** 20 }).end(TEXT), {
        side: 'read',
      }),
    ),
  'a web stream that is read': (chaos) =>
    gather(chaosStream(chaos, 'export', new Blob([TEXT]).stream())),
  async 'a web stream that is written'(chaos) {
    let text = '';
    const sink = new WritableStream({
      write: (bytes) => {
        text += Buffer.from(bytes);
      },
    });
    return [
      await failure(Readable.toWeb(source()).pipeTo(chaosStream(chaos, 'export', sink))),
      text,
    ];
  },
};

async function gather(stream) {
  let text = '';
  const error = await failure(
    (async () => {
      for await (const bytes of stream) text += Buffer.from(bytes);
    })(),
  );
  return [error, text];
}

describe.for(Object.entries(KINDS))('%s', ([kind, copy]) => {
  const isWritten = /written/.test(kind);

  it.for([
    ['no rule', scenario([])],
    ['a rule that does not fire', under(() => {})],
    ['a delay and small pieces', under(latency(1), slice({ bytes: 5000 }))],
    ['a throttle', under(throttle({ bytesPerSecond: 1e7 }))],
    ['a limit that it stays under', under(truncate(TEXT.length))],
  ])('is whole under %s', async ([, chaos]) => {
    expect(await copy(chaos)).toEqual([undefined, TEXT]);
    expect(chaos.journal().map(({ outcome }) => outcome)).not.toContain('pending');
  });

  it('fails after exactly so many bytes', async () => {
    const [error, text] = await copy(under(truncate(100_005)));
    expect([error.code, text]).toEqual([isWritten ? 'ENOSPC' : 'EIO', TEXT.slice(0, 100_005)]);
  });

  it('ends early and says nothing, if asked to', async () => {
    expect(await copy(under(truncate(5, { how: 'silent' })))).toEqual([undefined, '01234']);
  });

  it('fails at once, or on close with all its bytes through', async () => {
    expect(await copy(under(crash(new Error('no'))))).toEqual([{ message: 'no' }, '']);
    expect(await copy(under(afterResponse(crash('closed'))))).toMatchObject([
      { message: 'EIO: i/o error, close' },
      TEXT,
    ]);
  });
});

it.skipIf(!existsSync('/dev/full'))('a full disk is as the real one', async () => {
  const real = await failure(pipeline(source(), createWriteStream('/dev/full')));
  expect(await KINDS['a file that is written'](under(truncate(0)))).toEqual([real, '']);
});

it('is the same stream, and a transform still flushes', async () => {
  const gzip = createGzip();
  expect(chaosStream(under(slice({ bytes: 999 })), 'export', gzip)).toBe(gzip);
  expect(`${gunzipSync(Buffer.concat(await source().pipe(gzip).toArray()))}`).toBe(TEXT);
});

it('holds the writer up at the rate of a throttle', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] });
  onTestFinished(() => vi.useRealTimers());
  let size = 0;
  const sink = new Writable({
    write: (bytes, _, done) => {
      size += bytes.length;
      done();
    },
  });
  const input = source();
  const copied = pipeline(
    input,
    chaosStream(under(throttle({ bytesPerSecond: 10_000 })), 'export', sink),
  );
  await new Promise(setImmediate);
  await vi.advanceTimersByTimeAsync(2000);
  expect([Math.round(size / 1000), input.readableEnded]).toEqual([20, false]);
  await vi.advanceTimersByTimeAsync(19_000);
  await copied;
});

it('lets go of a stream that is destroyed while it hangs', async () => {
  const chaos = under(hang());
  const stream = chaosStream(chaos, 'export', new PassThrough());
  stream.write('a');
  await failure(finished(stream.destroy()));
  await eventually(() => chaos.journal()[0].outcome).toBe('aborted');
});

it.for([
  [Readable.from(['a']), /objectMode: false/],
  [new TransformStream(), /a ReadableStream or a WritableStream/],
])('refuses what is no stream of bytes', ([stream, message]) => {
  expect(() => chaosStream(scenario([]), 'export', stream)).toThrow(message);
});
