import { ID } from '@mishap/adapter';
import { path as pathMatcher } from '@mishap/core';
import { textPattern } from '@mishap/core/internal';
import {
  except,
  type Match,
  type PatternData,
  protocolNamed,
  regexOf,
} from '@mishap/node/protocols';
import { OTHER, type Row } from './endpoints.ts';
import type { Address, Facts } from './table.ts';

const DEFAULT_PORTS: Record<string, number> = { http: 80, https: 443 };

function originOf({ scheme, host, port }: Address & Facts): string {
  const known = scheme ?? Object.keys(DEFAULT_PORTS).find((name) => DEFAULT_PORTS[name] === port);
  const shown = port && port !== DEFAULT_PORTS[`${known}`] ? `:${port}` : '';
  return host && `${known ?? '*'}://${host}${shown}`;
}

/** A row's path has a mark for each id or literal, and its glob a wildcard. */
function globOf(protocol: string, path: string): string {
  if (protocol === 'http') return path.replaceAll(ID, '*');
  return protocolNamed(protocol)?.panel.globOf?.(path) ?? (path || '*');
}

/** Whether a row's glob takes the calls of the row with this path. */
function reachOf(protocol: string, glob: string): (path: string) => boolean {
  if (protocol === 'http') {
    const takes = glob.startsWith('/') ? pathMatcher(glob) : undefined;
    return (path) => Boolean(takes?.({ path } as never));
  }
  return protocolNamed(protocol)?.panel.reachOf?.(glob) ?? textPattern('', '', glob);
}

/** The patterns of the other rows whose calls a row's own glob would take too. */
function othersIn(protocol: string, row: Row, siblings: Row[]): PatternData[] {
  const own = globOf(protocol, row.path);
  const takes = reachOf(protocol, own);
  return siblings
    .filter(({ path }) => path && takes(path))
    .map(({ path }) => globOf(protocol, path))
    .flatMap((glob): PatternData[] => {
      if (!reachOf(protocol, glob)(row.path)) return [glob];
      // Each takes the other, so only their case can tell them apart.
      return glob !== own && glob.toLowerCase() === own.toLowerCase()
        ? [regexOf(glob, protocol === 'http' ? '[^/]*' : '.*')]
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
  const where: Record<string, string> =
    sharesHost && port ? { url: `*://${host}:${port}` } : { host };
  const glob = globOf(protocol, path);
  const siblings = endpoints.filter((other) => other !== row && other.method === method);
  const others = row ? othersIn(protocol, row, siblings) : [];
  const hasManyKeys = [row, ...siblings].some((one) => one?.hasManyKeys);
  const facts = { host, port, where, method, path, glob, others, hasManyKeys };
  const below = protocolNamed(protocol);
  if (below) return below.panel.matchFor(facts);
  if (protocol === 'point') return { point: glob, ...except(facts, { point: others }) };
  const origin = originOf(dependency);
  if (!row) return `${origin}/**`;
  if (others.length === 0) return `${method} ${origin}${glob}`;
  return { method, [origin ? 'url' : 'path']: origin + glob, not: { path: others } };
}
