import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Outgoing, Scenario } from '@mishap/core';
import { ignore, internalsOf } from '@mishap/core/internal';
import { without } from '@mishap/node/internal';
import type { ServerOutgoing } from '../server-outgoing.ts';
import type { Upstream } from './upstream.ts';

/** What lets a page read a reply. The other CORS headers belong to a preflight. */
const GRANTS = /^access-control-(allow-origin|allow-credentials|expose-headers)$/;
const REMEMBERED = 1000;
const PATIENCE = 1000;

/**
 * A page can read a reply from another origin only if that carries CORS headers. An injected reply
 * gets those that the upstream gives the same origin for the same path, and no others.
 */
export class Cors {
  private readonly upstream: Upstream;
  private readonly known = new Map<string, string[]>();

  constructor(upstream: Upstream) {
    this.upstream = upstream;
  }

  learn(outgoing: ServerOutgoing, raw: readonly string[]): void {
    const key = keyOf(outgoing);
    // A preflight exposes no headers, so it tells less than a reply does.
    if (key && !(outgoing.method === 'OPTIONS' && this.known.has(key))) this.remember(key, raw);
  }

  /** What to add to an injected reply with these headers. */
  async headersFor(outgoing: ServerOutgoing, own: Headers): Promise<string[]> {
    const key = keyOf(outgoing);
    if (!key || own.has('access-control-allow-origin')) return [];
    // Neither question has an effect on the upstream. Some answer only the second with these headers.
    const methods = /^(GET|HEAD)$/.test(outgoing.method) ? ['OPTIONS', 'HEAD'] : ['OPTIONS'];
    for (const method of this.known.has(key) ? [] : methods) {
      const raw = await this.ask(method, outgoing).catch(ignore);
      if (!raw || this.remember(key, raw).length > 0) break;
    }
    const granted = this.known.get(key) ?? [];
    return granted.length > 0 ? [...granted, 'Vary', 'Origin'] : [];
  }

  private remember(key: string, raw: readonly string[]): string[] {
    const { known } = this;
    const granted = without(raw, (name) => !GRANTS.test(name));
    known.delete(key);
    known.set(key, granted);
    if (known.size > REMEMBERED) known.delete(known.keys().next().value as string);
    return granted;
  }

  private async ask(method: string, outgoing: ServerOutgoing): Promise<string[]> {
    const sent = outgoing.headers();
    const request = this.upstream.open(method, outgoing.target, [
      ...['Host', 'Origin'].flatMap((name) => [name, `${sent.get(name)}`]),
      ...(method === 'OPTIONS' ? ['Access-Control-Request-Method', outgoing.method] : []),
    ]);
    request.on('error', ignore).end();
    try {
      const signal = AbortSignal.timeout(PATIENCE);
      const [reply] = (await once(request, 'response', { signal })) as [IncomingMessage];
      return reply.rawHeaders;
    } finally {
      request.destroy();
    }
  }
}

/** Nothing for a request that is not from another origin. */
function keyOf({ req, path }: ServerOutgoing): string | undefined {
  const { origin, host } = req.headers;
  return origin && !origin.endsWith(`//${host}`) ? `${origin} ${path}` : undefined;
}

/**
 * Whether this is a preflight for a request that the same rule will meet. A fault in both would reach
 * the page as "Failed to fetch", whatever it was, so the preflight passes.
 */
export function isSparedPreflight(chaos: Scenario, outgoing: ServerOutgoing): boolean {
  const method = outgoing.req.headers['access-control-request-method'];
  if (outgoing.method !== 'OPTIONS' || !method || !keyOf(outgoing)) return false;
  const { ruleFor } = internalsOf(chaos);
  const announced: Outgoing = Object.create(outgoing, { method: { value: method.toUpperCase() } });
  try {
    return ruleFor(outgoing) === ruleFor(announced);
  } catch {
    // A matcher that throws is for `intercept` to report.
    return false;
  }
}
