import { OTHER, type Row } from './endpoints.ts';
import { ID } from './fold-ids.ts';
import type { Address, Facts } from './table.ts';

/** A rule's `match`, as a document has it. */
export type Match = string | Record<string, unknown>;

const DEFAULT_PORTS: Record<string, number> = { http: 80, https: 443 };

function originOf({ scheme, host, port }: Address & Facts): string {
  const known = scheme ?? Object.keys(DEFAULT_PORTS).find((name) => DEFAULT_PORTS[name] === port);
  const shown = port && port !== DEFAULT_PORTS[`${known}`] ? `:${port}` : '';
  return host && `${known ?? '*'}://${host}${shown}`;
}

/** The journal cuts a statement off at this length. */
const LONGEST_SQL = 200;

/**
 * What takes the calls to a dependency, or to one of its endpoints. With `sharesHost`, another of its
 * protocol differs only by its port.
 */
export function matchFor(dependency: Address & Facts, sharesHost: boolean, row?: Row): Match {
  const { protocol, host, port } = dependency;
  const { method, path = '' } = row?.method === OTHER ? {} : { ...row };
  const where = sharesHost && port ? { url: `*://${host}:${port}` } : { host };
  switch (protocol) {
    case 'point':
      return { point: path || '*' };
    case 'dns':
      return { dns: host, ...(method && { method }) };
    case 'tcp':
      return { tcp: `${host}:${port}`, ...(method && { method }) };
    case 'redis': {
      const key = path && path !== '*' && { key: path };
      return { redis: method ? { command: method, ...key } : true, ...where };
    }
    case 'postgres': {
      const sql = path.replaceAll('?', '*') + (path.length >= LONGEST_SQL ? '*' : '');
      return sql
        ? { postgres: { sql }, ...where }
        : { postgres: true, ...(method && { method }), ...where };
    }
    default:
      return method
        ? `${method} ${originOf(dependency)}${path.replaceAll(ID, '*')}`
        : `${originOf(dependency)}/**`;
  }
}
