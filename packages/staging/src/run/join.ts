import { connect } from 'node:net';
import { isMainThread } from 'node:worker_threads';
import type { Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import {
  followChildren,
  IS_LAUNCHER,
  namingProduction,
  watchUnreached,
} from '@mishap/node/command';
import { nextTurn } from '@mishap/node/internal';
import { importEffects } from '../commands/effects-module.ts';
import { DocumentScenario } from '../documents/document-scenario.ts';
import { whyInert } from '../documents/inert.ts';
import { buildRule } from '../documents/rules/build-rule.ts';
import { DEFERRED_EFFECTS } from '../documents/rules/deferred-effects.ts';
import { defineSteps } from '../documents/rules/steps.ts';
import { trafficOf } from '../traffic/traffic.ts';
import { HEARTBEAT, type HubOrders, type Ping, post, receive, type Switched } from './channel.ts';
import { tellOfSignals } from './signals.ts';

const SILENT_BEATS = 10;
const TOLD_AT_ONCE = 1000;

/** The scenario of a process under `mishap run`. It injects only while that is there to stop it. */
export async function joinRun(address: string): Promise<Scenario | undefined> {
  const socket = connect(address);
  const inbox: (HubOrders | Switched)[] = [];
  let follow = () => {};
  const first = await new Promise<HubOrders | undefined>((resolve) => {
    socket.on('close', () => resolve(undefined));
    receive<HubOrders | Switched | Ping>(socket, (message) => {
      // The event loop comes to signals after sockets.
      if ('ping' in message) return void nextTurn().then(() => post(socket, message));
      inbox.push(message);
      resolve(message as HubOrders);
      follow();
    });
  });
  if (!first) return undefined;

  const effects = await importEffects(first.effects);
  const steps = defineSteps(effects, DEFERRED_EFFECTS);
  // The production guard holds here too, for a command that sets NODE_ENV itself.
  const live = new DocumentScenario({
    seed: first.seed,
    allowProduction: first.allowProduction,
    ...namingProduction(!first.forbidden && '--allow-production'),
  });
  const { chaos } = live;
  const traffic = trafficOf(chaos);
  const findSite =
    first.findsSites && !IS_LAUNCHER
      ? (await import('../discover/call-sites.ts')).findCallSites()
      : undefined;
  let { resets } = first;
  let taken: string | undefined;
  let obeyed: number | undefined;
  let silentBeats = 0;

  function take({ document, data, seed, resets: count }: HubOrders): void {
    try {
      if (document !== taken) live.run(data, (rule, i) => buildRule(rule, ['rules', i], steps));
      taken = document;
    } catch (error) {
      import('./refused.ts').then(({ warnOfRefused }) => warnOfRefused(document, effects, error));
    }
    if (!IS_LAUNCHER) traffic.served.expects(live.data.expect);
    internalsOf(chaos).reseed(seed);
    if (count !== resets) {
      chaos.reset();
      traffic.served.clear();
    }
    resets = count;
  }

  follow = () => {
    for (const message of inbox.splice(0)) {
      if ('document' in message) take(message);
      live.brake('fleet', !message.enabled);
      if (message.watches && !IS_LAUNCHER) traffic.watch(SILENT_BEATS * HEARTBEAT);
      else traffic.stop();
      if (message.turn !== obeyed) post(socket, { obeyed: message.turn });
      obeyed = message.turn;
    }
    silentBeats = 0;
    live.brake('lease', socket.destroyed);
  };
  follow();

  socket.unref().on('close', () => live.brake('lease', true));
  // Beats are counted, not timed, so that a process that was busy itself does not blame `mishap run`.
  setInterval(() => ++silentBeats > SILENT_BEATS && live.brake('lease', true), HEARTBEAT).unref();
  internalsOf(chaos).follow((entry) => post(socket, entry));
  if (isMainThread) tellOfSignals((news) => post(socket, news));

  const unreached = watchUnreached();
  followChildren(chaos, address, unreached.add);
  let named = JSON.stringify({ unreached: [] });
  function tellStanding(): void {
    const standing = { unreached: unreached.now(), inert: whyInert(chaos) };
    const text = JSON.stringify(standing);
    if (text !== named) post(socket, standing);
    named = text;
  }

  // A call that hangs until a signal ends the process has no outcome to be told with.
  let told = 0;
  function tellPending(): void {
    const entries = chaos.journal().filter(({ id }) => id > told);
    for (const entry of entries) if (entry.outcome === 'pending') post(socket, entry);
    told = entries.at(-1)?.id ?? told;
  }

  function tellTraffic(): void {
    const snapshot = traffic.drain();
    if (snapshot) post(socket, { traffic: snapshot });
  }

  function catchUp(): void {
    tellPending();
    tellStanding();
    tellTraffic();
  }
  // A signal may end the process at any moment, so the first call to an endpoint is told of at once.
  const endpoints = new Set<string>();
  traffic.onCall = (endpoint) => {
    if (endpoints.size < TOLD_AT_ONCE && !endpoints.has(endpoint)) {
      endpoints.add(endpoint);
      queueMicrotask(tellTraffic);
    }
    return findSite?.(endpoint);
  };
  setInterval(catchUp, 100).unref();
  setInterval(
    () => traffic.served.isOn && post(socket, { served: traffic.served.report() }),
    250,
  ).unref();
  // Writes to a local socket complete at once, even this late.
  process.on('exit', catchUp);
  return chaos;
}
