import { numbered, type Site } from '../engine/site.ts';
import type { CallEvent, Event, ReplyEvent } from './events.ts';
import type { RunOrders } from './orders.ts';

/** A call of a run. */
export interface Made
  extends Site,
    Pick<
      CallEvent,
      'id' | 'lines' | 'write' | 'port' | 'waited' | 'isBatchable' | 'resumed' | 'cause'
    > {
  reply: ReplyEvent | undefined;
  /** Whether it is a test's own request into the app, which is no dependency. */
  isIntoApp: boolean;
  /** Whether a service made it once the traffic had begun, but for none of its requests. */
  isBackground: boolean;
}

/** An exit code or a signal, or why Mishap ended the run. */
export type RunEnding = number | NodeJS.Signals | 'over' | 'timed-out' | 'interrupted';

/** One run of the command. */
export interface Run {
  orders: RunOrders;
  events: Event[];
  calls: Made[];
  ending: RunEnding;
  /** With a service, whose ending that is. */
  endedIn?: 'reset' | 'start' | 'service' | 'traffic';
  duration: number;
  stdout: string;
  stderr: string;
}

export function eventsOf<T extends Event['type']>(
  run: Pick<Run, 'events'>,
  type: T,
): Extract<Event, { type: T }>[] {
  return run.events.filter((event) => event.type === type) as Extract<Event, { type: T }>[];
}

export function callsOf(run: Pick<Run, 'events'>): Made[] {
  const replies = new Map(eventsOf(run, 'reply').map((reply) => [reply.id, reply]));
  const start = run.events.findIndex(({ type }) => type === 'traffic');
  const early = { events: run.events.slice(0, Math.max(0, start)) };
  const atStart = new Set(
    [...eventsOf(early, 'call'), ...eventsOf(early, 'request')].map(({ id }) => id),
  );
  // What comes in before the traffic only asks whether the service is ready.
  const calls = eventsOf(run, 'call').filter(({ cause = '' }) => !atStart.has(cause));
  const peerOf = ({ endpoint, port }: CallEvent) => `${endpoint.host}:${port}`;
  const isConnect = ({ endpoint }: CallEvent) =>
    endpoint.protocol === 'tcp' && endpoint.method === 'CONNECT';
  const servers = new Map(
    eventsOf(run, 'listening').map(({ port, isStandIn }) => [port, isStandIn ? 'stand-in' : 'app']),
  );
  const isIntoApp = ({ byTest, port = 0 }: CallEvent) =>
    byTest === 'library' ? servers.has(port) : byTest === 'itself' && servers.get(port) === 'app';
  const spokenTo = new Set(
    calls.filter((call) => call.endpoint.protocol && !isConnect(call)).map(peerOf),
  );
  return numbered(
    calls.map((call) => ({
      ...call.endpoint,
      id: call.id,
      lines: call.lines,
      write: call.write,
      port: call.port,
      waited: call.waited,
      isBatchable: call.isBatchable ?? false,
      resumed: call.resumed,
      cause: call.cause,
      isIntoApp: isIntoApp(call),
      isBackground: start >= 0 && !call.cause && !atStart.has(call.id),
      // An HTTP client's connect is explored with its request, so it counts as unanswered.
      reply: isConnect(call) && !spokenTo.has(peerOf(call)) ? undefined : replies.get(call.id),
    })),
  );
}
