import { ID } from '@mishap/adapter';
import { path as pathMatcher } from '@mishap/core';
import { textPattern } from '@mishap/core/internal';
import { OTHER, type Row } from './endpoints.ts';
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

/** A row's path has a mark for each id or literal, and its glob a wildcard. */
function globOf(protocol: string, path: string): string {
  if (protocol === 'http') return path.replaceAll(ID, '*');
  if (protocol !== 'postgres') return path || '*';
  return path.replaceAll('?', '*') + (path.length >= LONGEST_SQL ? '*' : '');
}

/** Unlike a glob, it heeds case, and `path` takes it for any protocol. */
function regexOf(protocol: string, glob: string): { regex: string } {
  const parts = glob.split('*').map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'));
  return { regex: `^${parts.join(protocol === 'http' ? '[^/]*' : '.*')}$` };
}

/** Whether a row's glob takes the calls of the row with this path. */
function reachOf(protocol: string, glob: string): (path: string) => boolean {
  if (protocol === 'http') {
    const takes = glob.startsWith('/') ? pathMatcher(glob) : undefined;
    return (path) => Boolean(takes?.({ path } as never));
  }
  const takes = textPattern('', '', glob);
  return (path) => takes(path) || (protocol === 'postgres' && takes(path.replace(/[; ]+$/, '')));
}

/** The patterns of the other rows whose calls a row's own glob would take too. */
function othersIn(protocol: string, row: Row, siblings: Row[]): (string | { regex: string })[] {
  const own = globOf(protocol, row.path);
  const takes = reachOf(protocol, own);
  return siblings
    .filter(({ path }) => path && takes(path))
    .map(({ path }) => globOf(protocol, path))
    .flatMap((glob): ReturnType<typeof othersIn> => {
      if (!reachOf(protocol, glob)(row.path)) return [glob];
      // Each takes the other, so only their case can tell them apart.
      return glob !== own && glob.toLowerCase() === own.toLowerCase()
        ? [regexOf(protocol, glob)]
        : [];
    });
}

/**
 * What takes the calls to a dependency, or those of one of its rows and of no other. With `sharesHost`,
 * another of its protocol differs only by its port.
 */
export function matchFor(
  dependency: Address & Facts & { endpoints: Row[] },
  sharesHost: boolean,
  given?: Row,
): Match {
  const { protocol, host, port, endpoints } = dependency;
  const row = given?.method === OTHER ? undefined : given;
  const { method, path = '' } = { ...row };
  const where = sharesHost && port ? { url: `*://${host}:${port}` } : { host };
  const glob = globOf(protocol, path);
  const siblings = endpoints.filter((other) => other !== row && other.method === method);
  const others = row ? othersIn(protocol, row, siblings) : [];
  const except = (match: Match) => others.length > 0 && { not: match };
  switch (protocol) {
    case 'point':
      return { point: glob, ...except({ point: others }) };
    case 'dns':
      return { dns: host, ...(method && { method }) };
    case 'tcp':
      return { tcp: `${host}:${port}`, ...(method && { method }) };
    case 'redis': {
      if (!row) return { redis: true, ...where };
      const redis = { command: method, ...(glob !== '*' && { key: glob }) };
      if (![row, ...siblings].some(({ hasManyKeys }) => hasManyKeys))
        return { redis, ...where, ...except({ redis: { key: others } }) };
      // A row goes by a command's first key, and `key` by any.
      const firsts = others.map((each) =>
        typeof each === 'string' ? regexOf(protocol, each) : each,
      );
      const first = glob !== '*' && { path: regexOf(protocol, glob) };
      return { redis, ...where, ...first, ...except({ path: firsts }) };
    }
    case 'postgres':
      return path
        ? { postgres: { sql: glob }, ...where, ...except({ postgres: { sql: others } }) }
        : { postgres: true, ...(method && { method }), ...where };
    default: {
      const origin = originOf(dependency);
      if (!row) return `${origin}/**`;
      if (others.length === 0) return `${method} ${origin}${glob}`;
      return { method, [origin ? 'url' : 'path']: origin + glob, not: { path: others } };
    }
  }
}
