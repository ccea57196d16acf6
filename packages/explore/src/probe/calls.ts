import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';
import {
  any,
  type Call,
  type Effect,
  type Next,
  nameOperation,
  networkError,
  type Scenario,
} from '@mishap/core';
import { awsOperation, graphqlOperation, ignore, internalsOf, takes } from '@mishap/core/internal';
import { isLoopback } from '@mishap/node/command';
import { isNock13Active } from '@mishap/node/internal';
import { protocolNamed } from '@mishap/node/protocols';
import type { CallEvent, RequestEvent, Write } from '../command/events.ts';
import type { Log } from '../command/log.ts';
import { callMatcher } from '../command/match.ts';
import type { Orders } from '../command/orders.ts';
import { FAULTS, type Fault } from '../engine/faults.ts';
import { knownBody } from '../engine/replies.ts';
import { type Endpoint, endpointOf, masked } from '../engine/site.ts';
import type { Trace, Tracer } from '../engine/tracer.ts';
import type { Aim } from './aim.ts';
import { mayHaveBody, watchUpload } from './bodies.ts';
import { callersOf } from './callers.ts';
import type { Guard } from './guard.ts';
import { TEST_CLIENTS } from './libraries.ts';
import { KeptReplies } from './mocks/kept-replies.ts';
import type { MockCall, Mocks } from './mocks/mocks.ts';
import { nearPlaces } from './places.ts';
import type { Program } from './program/program.ts';
import { describeReply } from './replies.ts';
import type { Tests } from './runners/tests.ts';
import type { InboundRequests } from './service/requests.ts';
import { describeCommand, describeWrite } from './writes.ts';

interface Parts {
  chaos: Scenario;
  orders: Orders;
  log: Log;
  tests: Tests;
  tracer: Tracer;
  aim: Aim;
  requests: InboundRequests;
  program: Program | undefined;
  guard: Guard;
  mocks: Mocks;
}

/** What is known of a call as it begins. */
interface Beginning {
  id: string;
  trace: Trace;
  test: string[] | undefined;
  mock: MockCall | undefined;
  waited: boolean | undefined;
  cause: RequestEvent | undefined;
  isBatchable: boolean;
}

/** What may take reading its body. */
interface Content {
  operation?: string | undefined;
  write?: Write | undefined;
}

const portOf = (call: Call): number | undefined => Object(call).endpoint.port;

/** The effect for every call: it logs the call, and strikes those that the orders name. Any other is only watched. */
export async function meetCalls(parts: Parts): Promise<Effect> {
  const { chaos, orders, log, tests, tracer, aim, requests, program, guard, mocks } = parts;
  const chosen = orders.match.length > 0 ? any(...orders.match.map(callMatcher)) : undefined;
  const module = orders.operation && (await import(pathToFileURL(orders.operation).href));
  const operationOf = nameOperation(module ? module.default : undefined);
  const kept = new KeptReplies();
  const watched = new WeakMap<Call, Beginning>();
  /** The struck calls and those like them, by their ids. */
  const followed = new WeakMap<Call, string>();
  let calls = 0;

  const named = (call: Call, operation?: string, test?: string[]) =>
    masked(endpointOf(call, operation, test), orders.masks ?? []);
  const isMocked = (call: Call, { mock }: Beginning) =>
    (mock && !mock.isPassedOn) || guard.isMocked(portOf(call));

  internalsOf(chaos).taps.add((entry, call) => (headers) => {
    const id = followed.get(call);
    if (id && entry.outcome !== 'pending')
      log.add({ type: 'entry', id, entry: { ...entry, path: '', notes: [] } });
    const beginning = watched.get(call);
    if (!beginning || entry.status === undefined) return;
    watched.delete(call);
    log.add({
      type: 'reply',
      id: beginning.id,
      ...describeReply(entry, headers),
      isMocked: isMocked(call, beginning),
    });
  });

  /** With no wait where it can, so that a call which is not struck goes exactly as it would. */
  function contentOf(call: Call, mock: MockCall | undefined): Content | Promise<Content> {
    if (call.protocol !== 'http') {
      const content = { write: describeCommand(call, orders.salt) };
      const lifetimeIn =
        orders.drill &&
        aim.hasBegun &&
        protocolNamed(call.protocol)?.explore.lifetime?.(call.method);
      if (!lifetimeIn) return content;
      return call.text().then(
        (text) => {
          log.add({ type: 'stored', lifetime: lifetimeIn(text) ?? Number.MAX_SAFE_INTEGER });
          return content;
        },
        () => content,
      );
    }
    if (!module && call.method !== 'POST' && call.method !== 'PATCH')
      return {
        operation:
          call.method === 'GET' ? graphqlOperation(Object.fromEntries(call.query)) : undefined,
      };
    // nock 13 has a request of its own, whose body cannot be read without putting another in its place.
    if (!mock && !module && isNock13Active()) {
      const operation = awsOperation(call.headers);
      if (!aim.concerns(named(call))) return { operation };
      return describeWrite(call, orders.salt).then((write) => ({ operation, write }));
    }
    return operationOf(call).then(async (operation) => ({
      operation,
      write: await describeWrite(call, orders.salt),
    }));
  }

  function byTest(trace: Trace, lines: string[]): CallEvent['byTest'] {
    if (!lines[0] || !lines.every((line) => tests.owns(line))) return undefined;
    return nearPlaces(trace).some((place) => TEST_CLIENTS.test(place)) ? 'library' : 'itself';
  }

  function record(
    call: Call,
    { id, trace, test, waited, cause, isBatchable }: Beginning,
    { operation, write }: Content,
  ): Endpoint {
    const endpoint = { ...named(call, operation, test), ...(cause && { request: cause.name }) };
    const callers = callersOf(trace, (line) => tests.owns(line));
    // Tests differ in their own lines, while the code under them is the same.
    const lines = callers.filter((line, i) => i === 0 || !tests.owns(line));
    log.add({
      type: 'call',
      id,
      endpoint,
      lines,
      write,
      port: portOf(call),
      byTest: byTest(trace, callers),
      waited,
      isBatchable,
      resumed: program?.resumed,
      cause: cause?.id,
    });
    return endpoint;
  }

  function meet(call: Call, next: Next, beginning: Beginning, content: Content): unknown {
    const { id, mock, cause } = beginning;
    const endpoint = record(call, beginning, content);
    const index = aim.faultFor(endpoint, id, cause);
    const effect = index === undefined ? undefined : strike(call, index, beginning, content);
    if (call.protocol !== 'http') return effect ? effect(call, next) : logReply(id, endpoint, next);
    if (!effect && !(aim.hasBegun && aim.concerns(endpoint))) return undefined;
    followed.set(call, id);
    const goOn = (send: Next) =>
      effect
        ? effect(
            call,
            kept.keeping(call, send, () => isMocked(call, beginning)),
          )
        : (kept.take(call) ?? (send === next ? undefined : send()));
    if (!mayHaveBody(call)) return goOn(next);
    return watchUpload(call, next, !mock, orders.salt, (print) =>
      log.add({ type: 'body', id, print }),
    ).then(goOn);
  }

  function strike(
    call: Call,
    index: number,
    { id, trace, mock }: Beginning,
    { write }: Content,
  ): Effect {
    watched.delete(call);
    if (mock) mock.isStruck = true;
    log.add({ type: 'struck', id, index });
    return aim.strike(
      FAULTS.get(`${orders.plan?.[index]?.fault}`) as Fault,
      `${call.url} ${write?.body}`,
      trace,
    );
  }

  /** For a call below HTTP. On plain TCP, only taking the reply shows that there is one. */
  function logReply(id: string, endpoint: Endpoint, next: Next): unknown {
    const add = (hasBody: boolean) =>
      log.add({ type: 'reply', id, status: 0, contentType: '', hasBody });
    const known = knownBody(endpoint);
    if (known !== undefined) return add(known);
    return next().then((reply) => {
      add(Boolean(reply.body));
      return reply;
    });
  }

  return (call, next) => {
    if (aim.isOwnCall) return undefined;
    const mock = mocks.current;
    const isHttp = call.protocol === 'http';
    // No server answers for localhost.
    if (call.protocol === 'dns' && isLoopback(call.host)) return undefined;
    if (isHttp && !mock && guard.barsCall(call.host)) throw networkError('refused');
    const waited = aim.onCall();
    if (isHttp && !mock && mocks.wasJudged(call)) return undefined;
    if (chosen && !takes(chosen, call)) return undefined;
    const beginning = {
      id: `${process.pid}.${threadId}.${++calls}`,
      trace: tracer.capture(),
      test: tests.id(),
      mock,
      cause: requests.cause(),
      isBatchable: Boolean(tests.running()?.onFailure),
      waited: tests.fakesTimers() ? undefined : waited,
    };
    if (!beginning.test) tests.noteUnknownRunner();
    if (isHttp) watched.set(call, beginning);
    const content = contentOf(call, mock);
    if (!(content instanceof Promise)) return meet(call, next, beginning, content);
    // A mock's request can be read after it has been sent.
    if (mock && !aim.concerns(named(call)))
      return void content.then((read) => record(call, beginning, read), ignore);
    return content.then((read) => meet(call, next, beginning, read));
  };
}
