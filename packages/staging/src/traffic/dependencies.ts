import { type Match, PROTOCOLS } from '@mishap/node/protocols';
import type { Row } from './endpoints.ts';
import { matchFor } from './match.ts';
import type { Address, SeenCall, TrafficSnapshot } from './table.ts';
import { addTo, noTally, percentile, type Tally } from './tally.ts';

/** Times are in milliseconds, up to the reply's head or the error. */
export interface Figures {
  calls: number;
  failed: number;
  unanswered: number;
  median: number | undefined;
  p95: number | undefined;
}

interface Summary extends Figures {
  /** How many of the calls got a fault. */
  injected: number;
  match: Match;
}

export interface EndpointSummary extends Summary {
  /** `*` for all the endpoints that did not fit. */
  method: string;
  path: string;
  calledFrom: string | undefined;
}

export interface Dependency extends Address, Summary {
  name: string;
  isGrpc: boolean | undefined;
  /** The latest failure that was not injected. */
  error: string | undefined;
  /** The calls without a fault, and those with one. */
  plain: Figures;
  faulted: Figures;
  endpoints: EndpointSummary[];
}

type Listed = TrafficSnapshot['dependencies'][number];

const sum = (tallies: Tally[]) => tallies.reduce((total, each) => addTo(total, each), noTally());
const both = (rows: Row[]) => sum(rows.flatMap(({ plain, faulted }) => [plain, faulted]));

function figuresOf(tally: Tally): Figures {
  const { calls, failed, unanswered } = tally;
  return {
    calls,
    failed,
    unanswered,
    median: percentile(tally, 0.5),
    p95: percentile(tally, 0.95),
  };
}

/** Whether it only carries another's calls, as a connection to an HTTP server does, or is no real lookup. */
function isMeans(one: Listed, all: readonly Listed[]): boolean {
  const { protocol, host, port, endpoints } = one;
  if (endpoints.some(({ faulted }) => faulted.calls > 0)) return false;
  if (protocol === 'dns') return host === 'localhost';
  if (protocol !== 'tcp') return false;
  // A gRPC client connects to the address that it has looked up.
  const onlyConnects = !one.error && endpoints.every(({ method }) => method === 'CONNECT');
  return all.some(
    (other) =>
      other.protocol !== 'tcp' && other.port === port && (other.host === host || onlyConnects),
  );
}

const ORDER = [
  'http',
  ...PROTOCOLS.flatMap(({ name, wire }) => (wire ? name : [])),
  'tcp',
  'point',
  'dns',
];

/** In an order that does not change as calls come. */
export function listDependencies({ dependencies: all }: TrafficSnapshot): Dependency[] {
  const listed = all.filter((one) => !isMeans(one, all));
  return listed
    .map((one): Dependency => {
      const { protocol, host, port, isGrpc, error, endpoints } = one;
      const sharesHost = listed.some(
        (other) => other !== one && other.protocol === protocol && other.host === host,
      );
      const faulted = figuresOf(sum(endpoints.map((row) => row.faulted)));
      return {
        name: port ? `${host}:${port}` : host || 'this process',
        protocol,
        host,
        port,
        isGrpc,
        error,
        ...figuresOf(both(endpoints)),
        injected: faulted.calls,
        plain: figuresOf(sum(endpoints.map((row) => row.plain))),
        faulted,
        match: matchFor(one, sharesHost),
        endpoints: endpoints
          .map((row) => ({
            method: row.method,
            path: row.path,
            ...figuresOf(both([row])),
            injected: row.faulted.calls,
            calledFrom: row.calledFrom,
            match: matchFor(one, sharesHost, row),
          }))
          .filter(({ calls }) => calls > 0)
          .sort((a, b) => a.path.localeCompare(b.path) || a.method.localeCompare(b.method)),
      };
    })
    .sort(
      (a, b) =>
        ORDER.indexOf(a.protocol) - ORDER.indexOf(b.protocol) || a.name.localeCompare(b.name),
    );
}

/** The newest first. */
export function recentCalls({ dependencies: all }: TrafficSnapshot): SeenCall[] {
  return all
    .flatMap((one) => (isMeans(one, all) ? one.recent.filter(({ rule }) => rule) : one.recent))
    .reverse()
    .sort((a, b) => b.time - a.time);
}
