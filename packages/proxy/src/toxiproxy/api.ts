import { randomBytes } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import { ignore } from '@mishap/core/internal';
import { checkHost, checkOrigin, type HttpError, httpError } from '@mishap/node/internal';
import { getStreamAsBuffer } from 'get-stream';
import { parseJson, readProxies, readProxy, readToxic, updateToxic } from './bodies.ts';
import type { Proxies } from './proxies.ts';
import type { ToxicProxy } from './toxic-proxy.ts';

/** The release whose API this is. Some clients choose their requests by it. */
const VERSION = '2.12.0';
const METRICS_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

type Reply = [status: number, body?: unknown];
type Route = (body: () => unknown) => Reply | Promise<Reply>;

/** What each method does at a path. */
function routesAt(
  proxies: Proxies,
  [top, name, part, toxicName, more]: string[],
): Record<string, Route> | undefined {
  if (top === 'proxies' && name && more === undefined) {
    if (part === undefined) return proxyRoutes(proxies, proxies.get(name));
    return part === 'toxics' ? toxicRoutes(proxies.get(name), toxicName) : undefined;
  }
  if (name !== undefined) return undefined;
  if (top === 'version') return { GET: () => [200, { version: VERSION }] };
  if (top === 'metrics') return { GET: () => [200, `${proxies.metrics}`] };
  if (top === 'reset') return { POST: () => proxies.reset().then(() => [204]) };
  if (top === 'populate')
    return {
      POST: async (body) => [201, { proxies: await proxies.populate(readProxies(body())) }],
    };
  if (top !== 'proxies') return undefined;
  return {
    GET: () => [200, Object.fromEntries(proxies.all)],
    POST: async (body) => [201, await proxies.create(readProxy(body()))],
  };
}

function proxyRoutes(proxies: Proxies, proxy: ToxicProxy): Record<string, Route> {
  const update: Route = async (body) => [
    200,
    await proxies.update(proxy, readProxy(body(), proxy.toJSON())),
  ];
  return {
    GET: () => [200, proxy],
    POST: update,
    PATCH: update,
    DELETE() {
      proxies.remove(proxy);
      return [204];
    },
  };
}

function toxicRoutes(proxy: ToxicProxy, name: string | undefined): Record<string, Route> {
  const find = (wanted: string) => proxy.toxics.find((toxic) => toxic.name === wanted);
  if (name === undefined) {
    return {
      GET: () => [200, proxy.toxics],
      POST(body) {
        const toxic = readToxic(body());
        if (find(toxic.name)) throw httpError(409, 'toxic already exists');
        proxy.change(toxic, 'add');
        return [200, toxic];
      },
    };
  }
  const toxic = find(name);
  if (!toxic) throw httpError(404, 'toxic not found');
  const update: Route = (body) => {
    updateToxic(toxic, body());
    proxy.change(toxic, 'update');
    return [200, toxic];
  };
  return {
    GET: () => [200, toxic],
    POST: update,
    PATCH: update,
    DELETE() {
      proxy.change(toxic, 'remove');
      return [204];
    },
  };
}

function segmentsOf({ url = '' }: IncomingMessage): string[] {
  try {
    return url.replace(/\?.*/s, '').split('/').slice(1).map(decodeURIComponent);
  } catch {
    throw httpError(400, 'the path is not percent-encoded');
  }
}

/** Toxiproxy's HTTP API. It has no token and can dial anywhere, so it keeps web pages out. */
export function toxiproxyApi(proxies: Proxies, allowedHosts: readonly string[]): RequestListener {
  /** One at a time, since starting a proxy takes some turns. */
  let latest: Promise<unknown> = Promise.resolve();

  async function handle(req: IncomingMessage): Promise<Reply> {
    if (req.headers['user-agent']?.startsWith('Mozilla/'))
      throw httpError(403, 'User agent not allowed');
    checkHost(req, allowedHosts);
    checkOrigin(req);
    const bytes = await getStreamAsBuffer(req, { maxBuffer: 2 ** 20 });
    const reply = latest.then(() => {
      const routes = routesAt(proxies, segmentsOf(req));
      if (!routes) throw httpError(404, 'page not found');
      if (!Object.hasOwn(routes, `${req.method}`))
        throw httpError(405, `use ${Object.keys(routes).join(' or ')} here`);
      return routes[`${req.method}`]?.(() => parseJson(bytes)) as Reply;
    });
    latest = reply.catch(ignore);
    return reply;
  }

  return async (req, res) => {
    const [status, body] = await handle(req).catch(
      ({ status = 500, message }: HttpError): Reply => [status, { error: message, status }],
    );
    res.setHeader('X-Toxiproxy-Request-Id', randomBytes(10).toString('hex'));
    if (body === undefined) res.writeHead(status).end();
    else if (typeof body === 'string')
      res.writeHead(status, { 'content-type': METRICS_TYPE }).end(body);
    else res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
}
