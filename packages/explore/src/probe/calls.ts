import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';
import { any, type Call, type Effect, type Next, nameOperation, networkError } from '@mishap/core';
import { allowsBody, takes } from '@mishap/core/internal';
import { isAllowed, isLoopback, plainHost } from '@mishap/node/command';
import type { Log, Orders, Write } from '../command/log.ts';
import { callMatcher } from '../command/match.ts';
import { FAULTS, type Fault } from '../engine/faults.ts';
import { isRedirect, knownBody } from '../engine/replies.ts';
import { type Endpoint, endpointOf, masked, type PlannedFault } from '../engine/site.ts';
import { Striker } from '../engine/striker.ts';
import type { Trace, Tracer } from '../engine/tracer.ts';
import type { Aftermath } from './aftermath.ts';
import { callingLines, isIn } from './places.ts';
import type { Tests } from './runners/tests.ts';
import { describeCommand, describeWrite } from './writes.ts';

/** Calls are alike if so many of the user's lines above them are. */
const CALLERS = 3;

interface Parts {
  orders: Orders;
  log: Log;
  tests: Tests;
  tracer: Tracer;
  aftermath: Aftermath;
}

interface Facts {
  trace: Trace;
  test: string[] | undefined;
  operation?: string | undefined;
  write: Write | undefined;
}

/** Notes a host that is not allowed, and says whether to keep the call from it. */
export function isBarred(host: string, { orders, log }: Pick<Parts, 'orders' | 'log'>): boolean {
  if (isAllowed(host, orders.allowRemote)) return false;
  log.add({ type: 'remote', host: plainHost(host) });
  // The first run is the one that the user would have made anyway.
  return Boolean(orders.traces);
}

/** The effect for every call: it logs the call, and strikes the one that the orders name. */
export async function meetCalls(parts: Parts): Promise<Effect> {
  const { orders, log, tests, tracer, aftermath } = parts;
  const striker = new Striker(orders.plan ?? [], orders.reading);
  const chosen = orders.match.length > 0 ? any(...orders.match.map(callMatcher)) : undefined;
  const matches = (call: Call) => !chosen || takes(chosen, call);
  const module = orders.operation && (await import(pathToFileURL(orders.operation).href));
  const operationOf = nameOperation(module ? module.default : undefined);
  let calls = 0;

  /** The log has the calls of all processes, in their one order. */
  function faultFor(id: string, endpoint: Endpoint): PlannedFault | undefined {
    let own: PlannedFault | undefined;
    for (const event of striker.concerns(endpoint) ? log.news() : []) {
      if (event.type !== 'call') continue;
      const fault = striker.faultFor(event.endpoint);
      if (event.id === id) own = fault;
    }
    return own;
  }

  function meet(call: Call, next: Next, { trace, test, operation, write }: Facts): unknown {
    const isHttp = call.protocol === 'http';
    const id = `${process.pid}.${threadId}.${++calls}`;
    const endpoint = masked(endpointOf(call, operation, test), orders.masks ?? []);
    // Tests differ in their own lines, while the code under them is the same.
    const lines = callingLines(trace).filter((line, i) => i === 0 || !isIn(tests.file(), line));
    const port = isHttp ? undefined : /\d*$/.exec(call.url)?.[0];
    log.add({ type: 'call', id, endpoint, lines: lines.slice(0, CALLERS), write, port });

    const planned = faultFor(id, endpoint);
    if (planned) {
      log.add({ type: 'struck', id, index: striker.plan.indexOf(planned) });
      const fault = FAULTS.get(planned.fault) as Fault;
      return aftermath.strike(fault, `${call.url} ${write?.body}`, trace)(call, next);
    }
    const hasBody = knownBody(endpoint);
    if (hasBody === undefined) return logReply(id, call, next);
    return log.add({ type: 'reply', id, status: 0, contentType: '', hasBody });
  }

  async function logReply(id: string, call: Call, next: Next): Promise<Response> {
    const reply = await next();
    const { status, headers } = reply;
    log.add({
      type: 'reply',
      id,
      // A gRPC call that fails at once has its status here.
      status: Number(headers.get('grpc-status')) || status,
      contentType: headers.get('content-type')?.replace(/;.*/, '') ?? '',
      hasBody: hasBody(call, reply),
    });
    return reply;
  }

  return (call, next) => {
    // A query writes nothing, and no server answers for localhost.
    if (call.protocol === 'dns' && isLoopback(call.host)) return undefined;
    if (call.protocol !== 'dns' && isBarred(call.host, parts)) throw networkError('refused');
    aftermath.onCall();
    if (!matches(call)) return undefined;
    const facts = { trace: tracer.capture(), test: tests.id() };
    // With no wait, so that a connect which is not struck goes exactly as it would.
    if (call.protocol !== 'http')
      return meet(call, next, { ...facts, write: describeCommand(call, orders.salt) });
    return operationOf(call).then(async (operation) =>
      meet(call, next, { ...facts, operation, write: await describeWrite(call, orders.salt) }),
    );
  };
}

function hasBody({ method }: Call, { status, headers, body }: Response): boolean {
  const isRead = status >= 200 && allowsBody(status) && !isRedirect(status);
  return isRead && Boolean(body) && method !== 'HEAD' && headers.get('content-length') !== '0';
}
