// An app leaves once it has heard that its upload is out, beside the same program with no Mishap.
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { finished } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { inEachTurn, start } from '../../../../tests/support/processes.ts';

const throttle = (options) => `m.throttle({ direction: 'request', ${options} })`;
const CRAWL = throttle('bytesPerSecond: 1, burst: 2');
const BRISK = throttle('bytesPerSecond: 2e6');
const READS = '(call) => call.text().then(() => call.sleep(20))';
const bodyOf = (size) => 'abcde'.repeat(size / 5);

/** What the server gets from `program`, which has `url`, `options` and `body`. */
async function arrival(scheme, effects, size, program, answer = () => {}) {
  const { promise, resolve } = Promise.withResolvers();
  const pems = await makeCertificate('origin');
  function onRequest(req, res) {
    if (req.method === 'GET') return res.end();
    let got = '';
    req.on('data', (bytes) => {
      got += bytes;
    });
    finished(req, (error) => resolve(error ? `${got}, cut` : got));
    answer(res);
  }
  // Under TLS 1.3 a ticket that the app has not read turns its close into a reset.
  const settings = { ...pems, maxVersion: 'TLSv1.2' };
  const server = { http, https, http2 }[scheme].createServer(settings, onRequest);
  await using site = await listen(server, scheme === 'https' ? scheme : 'http');
  start(process.execPath, [
    '-e',
    `const m = require('mishap/core');
    const patch = ${scheme === 'http2'} ? require('mishap/http2').patchHttp2 : require('mishap/node').patchHttp;
    if (${Boolean(effects)}) patch(m.scenario([m.rule(m.always(), ${effects || 'm.hang()'})]));
    const url = '${site.url}';
    const options = { method: 'PUT', ca: ${JSON.stringify(`${pems.cert}`)} };
    const body = 'abcde'.repeat(${size / 5});
    ${program}`,
  ]);
  return await promise;
}

const HOLDS = [
  ['no Mishap', ''],
  ['a delay', 'm.latency("1h")'],
  ['a throttle', CRAWL],
];

const ENDINGS = {
  'hangs up': 'request.destroy()',
  exits: 'process.exit()',
  'gets a signal': 'child_process.exec("kill " + process.pid)',
};

describe.for(['http', 'https'])('over %s, an upload arrives whole', (scheme) => {
  const begin = `const request = ${scheme}.request(url, options).on('error', () => {});`;

  describe.for([
    ['no Mishap', '', 200_000],
    ['a delay', 'm.latency("1h")', 200_000],
    ['a throttle', CRAWL, 200_000],
    ['a throttle that has let nothing pass', throttle('bytesPerSecond: 1'), 200],
    ['a delay and a throttle', `m.latency("1h"), ${CRAWL}`, 50],
    ['a throttle, if it is large', BRISK, 600_000],
  ])('with %s,', ([, effects, size]) => {
    it.for(Object.keys(ENDINGS))('if the app %s', async (ending) => {
      const program = `${begin} request.end(body, () => ${ENDINGS[ending]})`;
      expect(await arrival(scheme, effects, size, program)).toBe(bodyOf(size));
    });
  });

  it.for([
    ['no Mishap', '', 50],
    ['a throttle', CRAWL, 50],
    ['a throttle, if it is large', BRISK, 600_000],
  ])('in chunks, though the server answers first, with %s', async ([, effects, size]) => {
    const program = `${begin} request.write(body.slice(0, 9));
      request.end(body.slice(9)).on('response', (reply) => reply.resume())`;
    expect(await arrival(scheme, effects, size, program, (res) => res.end())).toBe(bodyOf(size));
  });

  it.for([
    ['no Mishap', ''],
    ['an effect that reads it and waits', READS],
  ])('on a used connection, with %s', async ([, effects]) => {
    const program = `${scheme}.get(url, { ca: options.ca }, (reply) => reply.resume().on('close', () => setImmediate(() => {
      ${begin} request.end(body, () => request.reusedSocket && request.destroy()) })))`;
    expect(await arrival(scheme, effects, 50, program)).toBe(bodyOf(50));
  });

  it.for(HOLDS)('if an exit listener ends it, with %s', async ([, effects]) => {
    const program = `${begin} request.write(body.slice(0, 9), () => setImmediate(() => {
      process.on('exit', () => request.end(body.slice(9))).exit() }))`;
    expect(await arrival(scheme, effects, 50, program)).toBe(bodyOf(50));
  });

  it.for([
    ['a throttle', throttle('bytesPerSecond: 50')],
    ['a delay and a throttle', `m.latency(100), ${CRAWL}`],
  ])('if the app exits just as a part of it leaves, with %s', async ([, effects]) => {
    const program = `${begin} request.end(body, () => {
      const handle = request.socket._handle._parent ?? request.socket._handle;
      const { bytesWritten } = handle;
      ${inEachTurn('if (handle.bytesWritten > bytesWritten) process.exit()')} })`;
    expect(await arrival(scheme, effects, 50, program)).toBe(bodyOf(50));
  });

  it.for(HOLDS)('if an exit listener hangs up, with %s', async ([, effects]) => {
    const program = `${begin} request.end(body, () => setTimeout(() => {
      process.on('exit', () => request.destroy()).exit() }, 20))`;
    expect(await arrival(scheme, effects, 50, program)).toBe(bodyOf(50));
  });

  describe.for(HOLDS)('as far as it was written, with %s,', ([, effects]) => {
    it.for(Object.keys(ENDINGS))('if the app %s before its end', async (ending) => {
      const program = `${begin} request.write(body, () => request.write(body, () => ${ENDINGS[ending]}))`;
      expect(await arrival(scheme, effects, 50, program)).toBe(`${bodyOf(100)}, cut`);
    });
  });

  const REPLACES = 'async (call, next) => next({ body: (await call.text()).toUpperCase() })';
  const REWRITES = `m.pipeBody(() => async function* (chunks) {
    for await (const chunk of chunks) yield Buffer.from(Buffer.from(chunk).toString().toUpperCase())
  }, { direction: 'request' })`;

  describe.for([
    ['replaces it, and a throttle', `${REPLACES}, ${CRAWL}`, 50],
    [
      'rewrites it, and a throttle',
      `${REWRITES}, ${throttle('bytesPerSecond: 500, burst: 10')}`,
      50,
    ],
    [
      'rewrites it behind a throttle',
      `${throttle('bytesPerSecond: 500, burst: 10')}, ${REWRITES}`,
      50,
    ],
  ])('as changed, with an effect that %s,', ([, effects, size]) => {
    it.for(Object.keys(ENDINGS))('if the app %s', async (ending) => {
      const program = `${begin} request.end(body, () => ${ENDINGS[ending]})`;
      expect(await arrival(scheme, effects, size, program)).toBe(bodyOf(size).toUpperCase());
    });
  });

  it('but for what its fault takes', async () => {
    const cut = "m.truncate(3, { how: 'silent', direction: 'request' })";
    const program = `${begin} request.end(body, () => request.destroy())`;
    expect(await arrival(scheme, cut, 50, program)).toBe('abc');
  });
});

describe.for([
  ['no Mishap', ''],
  ['a throttle', BRISK],
  ['a delay and a throttle', `m.latency(5), ${BRISK}`],
  ['an effect that reads it and waits', READS],
])('over HTTP/2, with %s, an upload arrives whole', ([, effects]) => {
  describe.for([50, 300_000])('of %i bytes,', (size) => {
    it.for([
      ['closes the stream at once', 'stream.end(body).close()'],
      ['closes it once it is out', 'stream.end(body, () => stream.close())'],
      ['closes the session', 'stream.end(body, () => session.close())'],
      ['is answered first', 'stream.end(body).resume()', (res) => res.end('accepted')],
    ])('if the app %s', async ([, ending, answer]) => {
      const program = `const session = http2.connect(url, () => {
        const stream = session.request({ ':method': 'PUT' }); ${ending} })`;
      expect(await arrival('http2', effects, size, program, answer)).toBe(bodyOf(size));
    });
  });
});
