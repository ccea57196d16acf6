import { existsSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { always, any, type Scenario, scenario } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import {
  ENTRY,
  EXPLORING,
  exitWhenIdle,
  followChildren,
  IS_LAUNCHER,
  namingProduction,
  watchUnreached,
} from '@mishap/node/command';
import { canSeeTimers } from '@mishap/node/idle';
import { editSources } from '@mishap/node/internal';
import { PROTOCOLS } from '@mishap/node/protocols';
import type { Problem } from '../command/events.ts';
import { Log } from '../command/log.ts';
import { readOrders } from '../command/orders.ts';
import { isRunning } from '../command/processes.ts';
import { Clock } from '../engine/time/clock.ts';
import { own } from '../engine/time/idle.ts';
import { shiftDate } from '../engine/time/shift-clocks.ts';
import { startTracing } from '../engine/tracer.ts';
import { Aftermath } from './aftermath.ts';
import { type Aim, oneCase } from './aim.ts';
import { Batch } from './batch.ts';
import { meetCalls } from './calls.ts';
import { editorFor } from './edits/editor.ts';
import { openSeam } from './edits/seam.ts';
import { Endings } from './endings.ts';
import { Guard } from './guard.ts';
import { Mocks } from './mocks/mocks.ts';
import { Program } from './program/program.ts';
import { Promises } from './promises.ts';
import { runnerCommand } from './runners/arguments.ts';
import type { Realm } from './runners/runner.ts';
import { isFileLeftOut, Tests } from './runners/tests.ts';
import { watchServers } from './servers.ts';
import { Drill } from './service/drill.ts';
import { watchReadiness } from './service/readiness.ts';
import { InboundRequests } from './service/requests.ts';

/** How many stacks are taken for one test, or between two calls. */
const MAX_TRACES = 200_000;

/** Watches one process of a run of `mishap explore`, and gives the scenario for its calls. */
export async function startProbe(address: string): Promise<Scenario | undefined> {
  const folder = address.slice(EXPLORING.length);
  // A process that a run left behind has started this one.
  if (!existsSync(folder)) return undefined;
  const orders = readOrders(folder);
  const log = new Log(folder);
  const chaos = scenario([], {
    allowProduction: orders.allowProduction,
    journalSize: 0,
    ...namingProduction(false),
  });
  const isRunner = Boolean(runnerCommand(ENTRY) ?? process.env.NODE_TEST_CONTEXT);
  if (isMainThread) log.add({ type: 'process', pid: process.pid, inert: !chaos.enabled, isRunner });
  if (IS_LAUNCHER) {
    followChildren(chaos, address, (one) => log.add({ type: 'unreached', list: [one] }));
    return undefined;
  }
  if (!canSeeTimers()) throw new Error(`explore needs Node 20.16 or later, not ${process.version}`);
  if (isFileLeftOut(orders)) return exitWhenIdle(0);

  const clock = orders.plan && new Clock();
  const { edits = [] } = orders;
  const tests: Tests = new Tests(orders, log, (realm) => {
    if (clock) shiftDate(realm, () => clock.skipped);
    if (edits.length > 0) openSeam(realm, seam);
  });
  const mocks = new Mocks(chaos, tests, log);
  const seam = { call: mocks.call, loaded: tests.loaded };
  if (edits.length > 0) {
    openSeam(globalThis as Realm, seam);
    editSources(editorFor(edits), new URL('loader-hooks.mjs', import.meta.url), edits);
  }
  let marker: object | undefined;
  let testBorn = 0;
  let traces = 0;
  let batch: Batch | undefined;
  const tracer = startTracing((type) => {
    if (!orders.traces) return false;
    const current = tests.marker();
    if (current !== marker) {
      [marker, testBorn, traces] = [current, promises?.count ?? 0, 0];
      batch?.onTestChange();
    }
    if (tests.startsWorkers && !tests.file()) return false;
    return type === 'Timeout' || traces++ < MAX_TRACES;
  });
  const promises: Promises | undefined = orders.traces ? new Promises(tracer) : undefined;

  const program =
    orders.isProgram && promises
      ? new Program({ orders, log, tracer, promises, clock })
      : undefined;

  const shared = { orders, log, tests, tracer, clock, program };
  const guard = new Guard(orders, log);
  const onListening = orders.isService ? watchReadiness(log, () => aim.hasBegun) : ignore;
  const isServing =
    orders.traces || orders.isService ? watchServers(log, tests, onListening) : () => false;
  const endings = new Endings({ ...shared, promises, isServing, testBorn: () => testBorn });
  const requests = new InboundRequests(orders, log, tests, tracer);
  const drill = orders.drill && new Drill({ ...shared, endings, requests }, orders.drill);
  const follow = (onEnd: (problem: Problem | undefined) => void) =>
    new Aftermath({ ...shared, endings, isServing }, onEnd);
  if (orders.isBatch) batch = new Batch(orders, log, tests, follow);
  const aim: Aim =
    drill ??
    batch ??
    oneCase(
      orders,
      log,
      follow(() => log.add({ type: 'over' })),
    );
  const renewBudget = () => {
    traces = 0;
  };
  const effects = [renewBudget, await meetCalls({ ...shared, chaos, aim, requests, guard, mocks })];
  chaos.setRules([
    {
      name: 'explore',
      match: any(always(), ...PROTOCOLS.map(({ matcher }) => matcher())),
      effects,
    },
  ]);

  const unreached = watchUnreached(guard);
  followChildren(chaos, address, unreached.add, () => tests.forChildren());
  let named = '[]';
  function checkIn(): void {
    const list = unreached.now();
    if (JSON.stringify(list) !== named) log.add({ type: 'unreached', list });
    named = JSON.stringify(list);
    // A hung call would keep this process for ever, if `mishap explore` were killed.
    if (!existsSync(folder) || !isRunning(orders.pid)) process.exit(1);
  }
  own.add(setInterval(checkIn, 250).unref());
  process.on('exit', checkIn);
  return chaos;
}
