import { rule, scenario } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { expect, it, onTestFinished } from 'vitest';
import { serve } from '../serve.js';
import { badEdgeNode, dieAfter } from './effects.js';

async function counterBehind(effect) {
  let count = 0;
  const server = await serve((_, res) => res.end(`count ${++count}`));
  onTestFinished(server.close);
  const fetch = chaosFetch(scenario([rule('/**', effect)], { seed: 1 }));
  return async () => (await fetch(server.url)).text();
}

it('a bad edge node makes a counter run backwards', async () => {
  const read = await counterBehind(badEdgeNode());
  const counts = [];
  for (let i = 0; i < 12; i++) counts.push(Number((await read()).split(' ')[1]));
  expect(counts).not.toEqual(counts.toSorted((a, b) => a - b));
});

it("dieAfter fails with fetch's own error", async () => {
  const read = await counterBehind(dieAfter('count 2'));
  expect(await read()).toBe('count 1');
  await expect(read()).rejects.toMatchObject({
    message: 'terminated',
    cause: { code: 'ECONNRESET' },
  });
});
