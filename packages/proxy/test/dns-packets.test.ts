import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { splitMessages } from '../src/dns/packets.ts';

const framed = (message) =>
  Buffer.concat([Buffer.of(message.length >> 8, message.length), message]);

it('finds the same DNS messages in any split of a TCP stream, and holds back an unfinished one', async () => {
  const message = fc.uint8Array({ maxLength: 600, size: 'max' }).map((bytes) => Buffer.from(bytes));
  const sizes = fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 1 });
  const property = fc.property(fc.array(message), message, sizes, (messages, last, sizes) => {
    const stream = Buffer.concat([...messages, last].map(framed)).subarray(0, -1);
    const found = [];
    const read = splitMessages((one) => found.push(one));
    for (let at = 0, i = 0; at < stream.length; at += sizes[i++ % sizes.length])
      read(stream.subarray(at, at + sizes[i % sizes.length]));
    expect(found).toEqual(messages);
  });
  await fc.assert(property, { seed: 15, numRuns: 200 });
});
