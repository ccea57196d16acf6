import { once } from 'node:events';
import http2 from 'node:http2';
import * as m from '@mishap/core';
import { describe, expect, it } from 'vitest';
import { ask, connect, serving } from '../../../tests/support/http2.ts';
import { start } from '../../../tests/support/processes.ts';
import { findProgram } from '../../../tests/support/programs.ts';

const curl = findProgram(['curl'], 'Install it (apt-get install curl).');

describe('one port', () => {
  it.skipIf(!curl).for([
    ['--http1.1', 'http', '1.1'],
    ['--http2-prior-knowledge', 'http', '2'],
    ['--http1.1', 'https', '1.1'],
    ['--http2', 'https', '2'],
  ])('serves curl %s over %s', async ([flag, scheme, version]) => {
    const handler = async (request) => new Response(`${request.method} ${await request.text()} `);
    const { server } = await serving([], { tls: 'self-signed', handler });
    const args = [
      '-sk',
      '--noproxy',
      '*',
      flag,
      '-d',
      'hi',
      '-w',
      '%{http_version}',
      `${scheme}://127.0.0.1:${server.port}/`,
    ];
    expect((await start(curl, args).done).stdout).toBe(`POST hi ${version}`);
    await expect.poll(server.stats).toEqual({ connections: 1, requests: 1, successes: 1 });
  });

  it('lets a stream finish when it closes', async () => {
    const { server, url, chaos } = await serving([m.latency(100)]);
    const reply = ask(connect(url));
    await expect.poll(() => chaos.journal()).toHaveLength(1);
    await server.close();
    expect((await reply).status).toBe(200);
  });

  it('has the faults of a connection on HTTP/2 too', async () => {
    const { url } = await serving([], {
      connection: { statusLineOnly: 1, closeIdle: { after: 20 } },
    });
    const first = connect(url);
    const stream = first.request().resume();
    await Promise.all([once(stream, 'response'), once(first, 'close')]);
    expect(stream.rstCode).toBe(http2.constants.NGHTTP2_CANCEL);
    const second = connect(url);
    await Promise.all([ask(second), once(second, 'close')]);
  });
});
