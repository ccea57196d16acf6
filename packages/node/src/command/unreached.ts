import {
  type Connection,
  type ConnectionListener,
  isReached,
  watchConnections,
} from '../internals/connections.ts';
import { LINKED } from '../protocols/all.ts';
import { urlHost } from '../url-host.ts';
import { count, printable } from './terminal.ts';

/** Traffic that gets no faults: connections to one host and port, or a process. */
export interface Unreached {
  what: string;
  why: string;
  /** Nothing for a process. */
  connections?: number | undefined;
  /** For a process that Mishap has entered, and whose environment forbids faults. */
  isInert?: true;
}

/** How many are named. An app may talk to any number of hosts. */
const MAX_UNREACHED = 100;
const SHOWN = 20;

/** Adds up those that are alike. */
export function merged(all: Iterable<Unreached>): Unreached[] {
  const kinds = new Map<string, Unreached>();
  for (const one of all) {
    const key = `${one.what} ${one.why}`;
    const kind = kinds.get(key);
    if (kind?.connections) kind.connections += one.connections ?? 0;
    else if (kinds.size < MAX_UNREACHED) kinds.set(key, { ...one });
  }
  return [...kinds.values()];
}

export function unreachedSummary(
  unreached: readonly Unreached[],
  so = 'they got no faults',
): string {
  const all = merged(unreached);
  return [
    `mishap: could not reach these, so ${so}`,
    ...all.slice(0, SHOWN).map(({ what, why, connections }) => {
      const often = connections ? ` (${count(connections, 'connection')})` : '';
      return `  ${printable(what)}${often}: ${printable(why)}`;
    }),
    ...(all.length > SHOWN ? ['  and more'] : []),
  ].join('\n');
}

export interface UnreachedList {
  add(one: Unreached): void;
  /** As it stands. A connection leaves it again if it turns out to be a tunnel for HTTP. */
  now(): Unreached[];
}

/** Keeps track of the connections of this process that have carried bytes past the scenario. */
export function watchUnreached(listener?: ConnectionListener): UnreachedList {
  const open = new Set<Connection>();
  let past: Unreached[] = [];
  const add = (...more: Unreached[]) => {
    if (more.length > 0) past = merged([...past, ...more]);
  };
  watchConnections({
    ...listener,
    onConnect(connection) {
      listener?.onConnect(connection);
      open.add(connection);
      connection.socket.once(
        'close',
        () => open.delete(connection) && add(...describe(connection)),
      );
    },
  });
  return {
    add,
    now() {
      for (const connection of open) if (isReached(connection.socket)) open.delete(connection);
      return merged([...past, ...[...open].flatMap(describe)]);
    },
  };
}

function describe({ socket, host, port, http2 }: Connection): Unreached[] {
  const used = socket.bytesRead > 0 || (socket.remoteAddress && socket.bytesWritten > 0);
  if (!used || isReached(socket)) return [];
  const why = http2
    ? 'HTTP/2 on which no request was made through node:http2'
    : `${'encrypted' in socket ? 'TLS' : 'TCP'} that no rule names. Match it with ${LINKED.map(
        ({ name }) => name,
      )
        .join(', ')
        .replace(/, (?!.*,)/, ' or ')}`;
  return [{ what: `${urlHost(host)}:${port}`, why, connections: 1 }];
}
