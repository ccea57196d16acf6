import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { httpRequestIn } from '../../src/links/http-request.ts';

const RUNS = { seed: 15, numRuns: 300 };
const word = fc.stringMatching(/^[a-z][a-z\d-]{0,11}$/);

it('reads the method, the URL and the headers of a request, and nothing from its body', async () => {
  const fields = fc.array(
    fc.tuple(
      word.map((name) => `x-${name}`),
      word,
    ),
  );
  const request = fc.record({
    method: fc.constantFrom('GET', 'POST', 'M-SEARCH'),
    path: word,
    fields,
    body: fc.string(),
  });
  const property = fc.property(request, ({ method, path, fields, body }) => {
    const headers = [['Host', 'api.test:81'], ...fields];
    const lines = headers.map((field) => `${field.join(': ')}\r\n`).join('');
    const found = httpRequestIn(
      Buffer.from(`${method} /${path} HTTP/1.1\r\n${lines}\r\n${body}\r\nx-body: 1`),
      true,
    );
    expect([found.method, found.url, found.headers()]).toEqual([
      method,
      `https://api.test:81/${path}`,
      headers,
    ]);
  });
  await fc.assert(property, RUNS);
});

it('gives nothing, or a request that a matcher can read, for any bytes', async () => {
  const piece = fc.oneof(
    fc.constantFrom('GET ', '/', ' HTTP/1.1\r\n', '\r\n', '\r\nhost: ', '\r\nx: ', '[', '\0'),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const start = fc.constantFrom('', 'GET ', 'GET / HTTP/1.1', 'CONNECT a:1 HTTP/1.1');
  let requests = 0;
  const property = fc.property(start, fc.array(piece), (first, rest) => {
    const found = httpRequestIn(Buffer.from(first + rest.join('')), false);
    if (!found) return;
    requests++;
    expect(() => [new URL(found.url), new Headers(found.headers())]).not.toThrow();
  });
  await fc.assert(property, RUNS);
  expect(requests).toBeGreaterThan(20);
});
