import { crash, hang, json, rule, scenario, sequence, truncate } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import OpenAI from 'openai';
import { afterAll, expect, it } from 'vitest';
import { serve } from '../serve.js';

// A loopback stand-in for the API, which streams four tokens.
const events = ['To ', 'be ', 'or ', 'not'].map(
  (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`,
);
const api = await serve((_, res) =>
  res
    .writeHead(200, { 'content-type': 'text/event-stream' })
    .end(`${events.join('')}data: [DONE]\n\n`),
);
afterAll(api.close);

async function complete(effect, options, tokens = []) {
  const chaos = scenario([rule('POST /chat/completions', effect)]);
  const client = new OpenAI({
    apiKey: 'unused',
    baseURL: api.url,
    fetch: chaosFetch(chaos),
    ...options,
  });
  const stream = await client.chat.completions.create({ model: 'any', messages: [], stream: true });
  for await (const { choices } of stream) tokens.push(choices[0].delta.content);
  return tokens.join('');
}

it("the SDK's own retries get past a rate limit and a reset", async () => {
  const limited = json(
    429,
    { error: { message: 'Slow down' } },
    { headers: { 'retry-after-ms': '1' } },
  );
  expect(await complete(sequence(limited, crash('reset')))).toBe('To be or not');
});

it("a hang meets the SDK's own timeout", async () => {
  await expect(complete(hang(), { timeout: 50, maxRetries: 0 })).rejects.toBeInstanceOf(
    OpenAI.APIConnectionTimeoutError,
  );
});

it('a stream that dies halfway is not retried, and leaves half an answer', async () => {
  const tokens = [];
  await expect(complete(truncate(events[0].length * 2), {}, tokens)).rejects.toThrow();
  expect(tokens).toEqual(['To ', 'be ']);
});
