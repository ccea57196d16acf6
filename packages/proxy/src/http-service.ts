import type { ServerHttp2Stream } from 'node:http2';
import type { Scenario } from '@mishap/core';
import { internalsOf, verdictOn, warnOnce } from '@mishap/core/internal';
import { acceptAll } from './accept.ts';
import { acceptStreams } from './accept-streams.ts';
import { answer } from './answer.ts';
import { createFront } from './front.ts';
import { HandlerOutgoing, sayOk } from './handler-outgoing.ts';
import { Cors, isSparedPreflight } from './http/cors.ts';
import { ProxyOutgoing } from './http/proxy-outgoing.ts';
import { createUpstream } from './http/upstream.ts';
import { type Accepted, hasBody } from './server-outgoing.ts';
import type { Service, Setting } from './service.ts';

/** HTTP/1.1 and HTTP/2, answered by a handler or by an upstream. */
export function httpService(
  chaos: Scenario,
  { options, identity, faults, counts }: Setting,
): Service {
  const { handler = sayOk, labels } = options;
  const upstream =
    options.upstream === undefined
      ? undefined
      : createUpstream(chaos, options.upstream, options.preserveHost ?? false, options.upstreamTls);
  const cors = upstream && new Cors(upstream);
  const front = createFront(identity);
  const server = front.http1;
  const warn = warnOnce();
  const { couldMatch } = internalsOf(chaos);
  let isDraining = false;
  let hasListened = false;

  function handle(accepted: Accepted): void {
    const { req, res, stream } = accepted;
    counts.requests++;
    res.on(stream ? 'close' : 'finish', () => {
      if (stream ? succeeded(stream) : res.statusCode < 400) counts.successes++;
      if (isDraining) setImmediate(() => server.closeIdleConnections());
    });
    if (faults.onRequest(accepted)) return;
    if (req.method === 'CONNECT')
      return void (stream
        ? stream.respond({ ':status': 405 }, { endStream: true })
        : res.writeHead(405).end());

    if (!upstream || !cors) {
      const outgoing = new HandlerOutgoing(accepted, handler, labels);
      return void answer(outgoing, verdictOn(chaos, outgoing), warn);
    }
    const outgoing = new ProxyOutgoing(accepted, upstream, cors, labels);
    const passes = !couldMatch(outgoing.path) || isSparedPreflight(chaos, outgoing);
    const verdict = passes ? undefined : verdictOn(chaos, outgoing);
    answer(outgoing, verdict, warn);
  }
  // An upgrade is only an offer. One that comes with a body, as h2c's do, is declined here.
  acceptAll(
    server,
    handle,
    (req) => Boolean(upstream) && req.headers.upgrade !== 'h2c' && !hasBody(req),
  );
  const closeSessions = acceptStreams(front.http2, handle);

  return {
    scheme: identity ? 'https' : 'http',
    accept: front.accept,
    up() {
      // Starts Node's watch for slow headers, and its list of idle connections.
      if (!hasListened) server.emit('listening');
      hasListened = true;
    },
    drain() {
      isDraining = true;
      server.close();
      closeSessions();
    },
    close: () => upstream?.close(),
  };
}

function succeeded({
  rstCode,
  sentHeaders,
  sentTrailers,
  writableFinished,
}: ServerHttp2Stream): boolean {
  const grpcStatus = sentTrailers?.['grpc-status'] ?? sentHeaders?.['grpc-status'] ?? 0;
  return (
    !rstCode &&
    writableFinished &&
    Number(sentHeaders?.[':status']) < 400 &&
    Number(grpcStatus) === 0
  );
}
