import { show } from '@mishap/core/internal';
import { shareableFault } from './shareable-site.ts';
import { type Endpoint, type Plan, type PlannedFault, retryKey } from './site.ts';

/**
 * A token is `mishap<version>.` and the base64url of `[mustFail, ...faults]` as JSON. A fault is a row,
 * which ends with an object only if there is more to say.
 */
const VERSION = 1;

export interface Replay {
  plan: Plan;
  mustFail: boolean;
  /** The warning that it is for, which then counts as a finding. */
  warning?: string | undefined;
}

type More = Pick<
  PlannedFault,
  'protocol' | 'operation' | 'query' | 'test' | 'request' | 'lasting' | 'mark'
> &
  Pick<Replay, 'warning'>;
type Row = [
  method: string,
  host: string,
  path: string,
  occurrence: number,
  fault: string,
  more?: More,
];

/** `calls` are those of the run, among which the plan's are to be found again. */
export function encodeToken(
  { plan, mustFail, warning }: Replay,
  calls: readonly Endpoint[],
): string {
  const rows = plan
    .map((fault, i) => ({
      ...shareableFault(withQuery(fault, calls), calls),
      ...(i === 0 && warning && { warning }),
    }))
    .map(
      ({ method, host, path, occurrence, fault, ...more }): Row =>
        Object.keys(more).length > 0
          ? [method, host, path, occurrence, fault, more]
          : [method, host, path, occurrence, fault],
    );
  const bytes = new TextEncoder().encode(JSON.stringify([+mustFail, ...rows]));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `mishap${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The function takes a fault with no query for one on any. So where that matters, the token says that there is none. */
function withQuery(fault: PlannedFault, calls: readonly Endpoint[]): PlannedFault {
  const matters = calls.some((call) => call.query && retryKey(call) === retryKey(fault));
  return matters ? { ...fault, query: fault.query ?? '' } : fault;
}

export function decodeToken(token: string): Replay {
  // A terminal may have wrapped it.
  const [, version, payload = ''] =
    /^mishap(\d+)\.(.*)$/.exec(String(token).replace(/\s/g, '')) ?? [];
  if (version && Number(version) !== VERSION) {
    throw new TypeError(
      `explore(): the replay token has version ${version}, and this Mishap reads version ${VERSION}. Upgrade, or explore again without replay`,
    );
  }
  const [mustFail, ...rows] = parse(payload);
  if (rows.length === 0 || !rows.every(isRow)) {
    throw new TypeError(
      `explore(): ${show(token)} is not a whole replay token. Copy it from the report, from "mishap${VERSION}." on`,
    );
  }
  const plan = rows.map(
    ([method, host, path, occurrence, fault, { warning: _, ...more } = {}]) => ({
      ...more,
      method,
      host,
      path,
      occurrence,
      fault,
    }),
  );
  const warning = rows[0]?.[5]?.warning;
  return { plan, mustFail: mustFail === 1, ...(warning && { warning: `${warning}` }) };
}

function parse(payload: string): unknown[] {
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const value = JSON.parse(
      new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0))),
    );
    return Array.isArray(value) ? value : [];
  } catch {
    return [];
  }
}

function isRow(row: unknown): row is Row {
  if (!Array.isArray(row)) return false;
  const {
    protocol = '',
    operation = '',
    query = '',
    test = [],
    lasting = false,
    mark = '',
    request = '',
  } = Object(row[5]);
  const cells = [...row.slice(0, 5), protocol, operation, query, mark, request, lasting].map(
    (cell) => typeof cell,
  );
  return (
    cells.join() ===
      'string,string,string,number,string,string,string,string,string,string,boolean' &&
    Array.isArray(test) &&
    test.every((name) => typeof name === 'string')
  );
}
