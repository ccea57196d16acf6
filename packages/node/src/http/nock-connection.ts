import type { ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Duplex } from 'node:stream';
import { ignore } from '@mishap/core/internal';
import type { NodeSocket } from '../internals/socket.ts';
import { fromRaw, groupRaw, without } from '../wire/headers.ts';
import { duplexPair } from '../wire/pair.ts';
import { pump, reading } from '../wire/streams.ts';
import { isChunked, pumpChunked } from './chunked.ts';
import { writeHead } from './write-reply.ts';
import { WrittenRequest } from './written-request.ts';

/** Makes nock's request, with the headers that were written. */
type Ask = (headers: OutgoingHttpHeaders) => ClientRequest;

/**
 * A connection in memory to nock 13, for one request. `isGiven` tells the app's own headers from those
 * that Node adds for the wire, which nock would not have seen.
 */
export function nockConnection(
  encrypted: boolean,
  ask: Ask,
  isGiven: (name: string) => boolean,
): NodeSocket {
  const [near, far] = duplexPair();
  const ending = new AbortController();
  const fail = (error: Error) => void near.destroy(error);
  near.on('close', () => {
    far.destroy();
    ending.abort();
  });

  async function serve(): Promise<void> {
    const written = new WrittenRequest(far, ending.signal, ignore);
    const { raw } = await written.head();
    const request = ask(groupRaw(without(raw, (name) => FOR_WIRE.test(name) && !isGiven(name))));
    request.on('error', fail).on('response', (reply) => answer(reply, far).catch(fail));
    near.on('close', () => request.destroy());
    for (let chunk = await written.chunk(); chunk; chunk = await written.chunk())
      request.write(chunk);
    request.end();
  }
  serve().catch(fail);
  return Object.assign(near, { encrypted, authorized: encrypted }) as unknown as NodeSocket;
}

const FOR_WIRE = /^(host|connection|content-length|transfer-encoding)$/;

/** The end of the connection ends the body, so that no header need be added. */
async function answer(reply: IncomingMessage, far: Duplex): Promise<void> {
  const { statusCode: status = 200, statusMessage, rawHeaders } = reply;
  // nock leaves values as they were given, and lists among them.
  const raw = rawHeaders.flatMap((name, i) =>
    i % 2 ? [] : [rawHeaders[i + 1]].flat().flatMap((value) => [name, `${value}`]),
  );
  writeHead(far, { version: '1.1', status, reason: statusMessage ?? '', raw });
  const body = { read: reading(reply).read, cancel: ignore };
  if (isChunked(fromRaw(raw).get('transfer-encoding'))) await pumpChunked(body, far, () => []);
  else await pump(body, far);
  far.end();
}
