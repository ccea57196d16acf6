import { existsSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { always, any, type Scenario, scenario } from '@mishap/core';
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
import { PROTOCOLS } from '@mishap/node/protocols';
import { Log, readOrders } from '../command/log.ts';
import { isRunning } from '../command/processes.ts';
import { Clock } from '../engine/time/clock.ts';
import { own } from '../engine/time/idle.ts';
import { shiftDate } from '../engine/time/shift-clocks.ts';
import { startTracing } from '../engine/tracer.ts';
import { Aftermath } from './aftermath.ts';
import { isBarred, meetCalls } from './calls.ts';
import { Endings } from './endings.ts';
import { Promises } from './promises.ts';
import { runnerCommand } from './runners/arguments.ts';
import { isFileLeftOut, Tests } from './runners/tests.ts';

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
  if (isMainThread) log.add({ type: 'process', pid: process.pid, inert: !chaos.enabled });
  if (IS_LAUNCHER) {
    followChildren(chaos, address, (one) => log.add({ type: 'unreached', list: [one] }));
    return undefined;
  }
  if (!canSeeTimers()) throw new Error(`explore needs Node 20.16 or later, not ${process.version}`);
  if (isFileLeftOut(orders)) return exitWhenIdle(0);

  const clock = orders.plan && new Clock();
  const tests = new Tests(orders, (realm) => clock && shiftDate(realm, () => clock.skipped));
  const isRunnerCommand = runnerCommand(ENTRY);
  let marker: object | undefined;
  let testBorn = 0;
  let traces = 0;
  const tracer = startTracing((type) => {
    if (!orders.traces) return false;
    const current = tests.marker();
    if (current !== marker) [marker, testBorn, traces] = [current, promises?.count ?? 0, 0];
    if (isRunnerCommand && !tests.file()) return false;
    return type === 'Timeout' || traces++ < MAX_TRACES;
  });
  const promises: Promises | undefined = orders.traces ? new Promises(tracer) : undefined;

  const shared = { orders, log, tests, tracer, clock };
  const endings = new Endings({ ...shared, promises, testBorn: () => testBorn });
  const aftermath = new Aftermath({ ...shared, endings });
  const renewBudget = () => {
    traces = 0;
  };
  const effects = [renewBudget, await meetCalls({ ...shared, aftermath })];
  chaos.setRules([
    {
      name: 'explore',
      match: any(always(), ...PROTOCOLS.map(({ matcher }) => matcher())),
      effects,
    },
  ]);

  const unreached = watchUnreached(({ host, socket }) => {
    if (isBarred(host, shared))
      process.nextTick(() => socket.destroy(new Error(`mishap explore does not allow ${host}`)));
  });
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
