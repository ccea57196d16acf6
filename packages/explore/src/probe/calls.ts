import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';
import { any, type Call, type Effect, type Next, nameOperation, networkError } from '@mishap/core';
import { allowsBody, takes } from '@mishap/core/internal';
import { isAllowed, isLoopback, plainHost } from '@mishap/node/command';
import type { Endpoint, Log, Orders, Write } from '../command/log.ts';
import { masked } from '../command/masks.ts';
import { callMatcher } from '../command/match.ts';
import { type FaultName, gatewayPage, namedFault, needsBody, onWire } from '../engine/faults.ts';
import { endpointKey, endpointOf, faultFor, retryKey } from '../engine/plan.ts';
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
  const { fault } = orders;
  const chosen = orders.match.length > 0 ? any(...orders.match.map(callMatcher)) : undefined;
  const matches = (call: Call) => !chosen || takes(chosen, call);
  const module = orders.operation && (await import(pathToFileURL(orders.operation).href));
  const operationOf = nameOperation(module ? module.default : undefined);
  const earlier: string[] = [];
  let calls = 0;

  /** Which of the calls to the fault's endpoint this is, in all processes. */
  function occurrenceOf(id: string, key: string): number {
    for (const event of log.news())
      if (event.type === 'call' && endpointKey(event.endpoint) === key) earlier.push(event.id);
    return earlier.lastIndexOf(id) + 1;
  }

  function meet(call: Call, next: Next, { trace, test, operation, write }: Facts): unknown {
    const isHttp = call.protocol === 'http';
    const id = `${process.pid}.${threadId}.${++calls}`;
    const endpoint = inRun(call, orders, test, operation);
    // Tests differ in their own lines, while the code under them is the same.
    const lines = callingLines(trace).filter((line, i) => i === 0 || !isIn(tests.file(), line));
    const port = isHttp ? undefined : /\d*$/.exec(call.url)?.[0];
    log.add({ type: 'call', id, endpoint, lines: lines.slice(0, CALLERS), write, port });

    const key = endpointKey(endpoint);
    const occurrence = fault && endpointKey(fault) === key ? occurrenceOf(id, key) : 0;
    const isRetry = fault?.lasting && aftermath.hasStruck && retryKey(fault) === retryKey(endpoint);
    if (fault && (isRetry || faultFor([fault], { ...endpoint, occurrence })))
      return aftermath.strike(
        effectFor(fault.fault as FaultName),
        `${call.url} ${write?.body}`,
        trace,
      )(call, next);
    if (isHttp || (call.protocol === 'tcp' && call.method === 'SEND'))
      return logReply(id, call, next);
    const hasBody = call.protocol === 'redis' || call.protocol === 'postgres';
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

function effectFor(name: FaultName): Effect {
  if (name === '503') return gatewayPage();
  return needsBody(name) ? onWire(namedFault(name)) : namedFault(name);
}

function inRun(
  call: Call,
  { masks = [] }: Orders,
  test: string[] | undefined,
  operation: string | undefined,
): Endpoint {
  // A name with no value may itself be a value, such as a key or the time.
  const names = [...call.query].flatMap(([name, value]) => (value ? name : []));
  const query = [...new Set(names)].sort().join('&');
  const endpoint = endpointOf(call);
  return {
    ...endpoint,
    path: endpoint.protocol ? endpoint.path : masked(endpoint.path, masks),
    ...(query && { query }),
    ...(operation && { operation }),
    ...(test && { test }),
  };
}

function hasBody({ method }: Call, { status, headers, body }: Response): boolean {
  // Clients that follow a redirect do not read its body.
  const isRead = status >= 200 && allowsBody(status) && (status < 300 || status >= 400);
  return isRead && Boolean(body) && method !== 'HEAD' && headers.get('content-length') !== '0';
}
