import { once } from 'node:events';
import http2 from 'node:http2';
import { buffer } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { startServer } from '@mishap/proxy';
import { onTestFinished } from 'vitest';
import { PATH } from '../conformance/http2/origin.ts';

export async function serving(effects, options = {}) {
  const chaos = m.scenario(effects.length > 0 ? [m.rule(m.always(), ...effects)] : []);
  const server = await startServer(chaos, options);
  onTestFinished(() => server.close({ force: true }));
  return { chaos, server, url: server.url };
}

export function connect(url, ca) {
  const session = http2.connect(url, { ca }).on('error', () => {});
  onTestFinished(() => session.destroy());
  return session;
}

export async function ask(session, headers = {}, body = undefined) {
  const stream = session.request({ ':path': PATH, ...(body && { ':method': 'POST' }), ...headers });
  if (body) stream.end(body);
  let trailers;
  stream.on('trailers', (fields) => {
    trailers = fields;
  });
  const [head] = await once(stream, 'response');
  const bytes = await buffer(stream);
  return { status: head[':status'], head, bytes, trailer: trailers?.['x-trailer'] };
}
