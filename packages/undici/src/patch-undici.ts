import { AsyncResource } from 'node:async_hooks';
import { patchMethod } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { onNewEmitter, privateField, privateKey } from '@mishap/node/internal';
import { clientKeys } from './client-fields.ts';
import { type Methods, TakenCalls } from './dispatcher.ts';
import { judgeAbove, judgeInLine, type Settings, screen } from './judge.ts';
import { type Arrival, ClientLine } from './line.ts';
import { type DispatchOptions, JUDGED, namedOrigin } from './options.ts';
import type { Dispatch } from './route.ts';
import { countInPool } from './stats.ts';

/**
 * Puts the scenario beneath every dispatcher of every copy of undici in the process: Node's own, one
 * from npm, and one that is bundled into the app. Wrapping just the global dispatcher would not do:
 * an app may replace it, and its retry interceptors would then sit below the faults.
 */
export function patchUndici(chaos: Scenario): void {
  const seen = new WeakSet<object>();
  const patchClass = classPatcher(chaos);
  function notice(candidate: object): void {
    if (!('dispatch' in candidate && 'closed' in candidate)) return;
    let owner = Object.getPrototypeOf(candidate);
    for (; owner && !seen.has(owner); owner = Object.getPrototypeOf(owner)) {
      seen.add(owner);
      patchClass(owner);
    }
  }
  onNewEmitter(notice);
  // An earlier preload may have used fetch.
  for (const slot of [1, 2]) {
    const agent = Object(Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${slot}`)));
    for (const dispatcher of family(agent)) notice(dispatcher);
  }
}

/** A dispatcher, and those that it has made. */
function family(dispatcher: object): object[] {
  const children: unknown[] = [...(Object(privateField(dispatcher, 'clients')).values?.() ?? [])];
  return [dispatcher, ...children.flatMap((child) => family(unwrapped(child)))];
}

/** The Agent of undici 7 keeps a count beside each of its pools. */
const unwrapped = (child: unknown): object => Object(Object(child).dispatcher ?? child);

function classPatcher(chaos: Scenario): (methods: Methods) => void {
  const needsJudging = screen(chaos);
  const stations = new WeakMap<object, Dispatch>();
  const taken = new TakenCalls();

  return (methods) => {
    const dispatchKey = privateKey(methods, 'dispatch');
    if (!dispatchKey || !privateKey(methods, 'close')) return;
    taken.attach(methods);
    patchMethod(
      methods,
      dispatchKey,
      (original) =>
        function (options: DispatchOptions, handler: object) {
          const dispatch = original as Dispatch;
          // A CONNECT is a proxy agent's own, for a request that is judged elsewhere.
          if (options[JUDGED] || options.method === 'CONNECT' || !needsJudging(options.path))
            return dispatch.call(this, options, handler);
          const station =
            stations.get(this) ??
            stationFor(chaos, this, dispatch.bind(this), taken.settingsFor(this));
          stations.set(this, station);
          return station(options, handler);
        },
    );
  };
}

/** By options, which a Pool keeps in its queue until a Client is free. */
const arrivals = new WeakMap<object, Arrival>();

const arrivalOf = (options: DispatchOptions): Arrival => ({
  context: new AsyncResource('mishap.undici'),
  origin: namedOrigin(options),
});

/** An Agent dispatches to a Pool, and that to a Client, which judges the request if it can. */
function stationFor(
  chaos: Scenario,
  dispatcher: object,
  dispatch: Dispatch,
  settings: Settings,
): Dispatch {
  const keys = clientKeys(dispatcher);
  if (keys) {
    const line = new ClientLine(dispatcher, keys, dispatch, judgeInLine(chaos, settings));
    return (options, handler) => {
      const arrival = arrivals.get(options) ?? arrivalOf(options);
      arrivals.delete(options);
      return line.join(options, handler, arrival);
    };
  }

  const above = judgeAbove(chaos, settings, dispatch);
  const judgesHere = lastChance(dispatcher);
  const isPool = Array.isArray(privateField(dispatcher, 'clients'));
  if (isPool) countInPool(dispatcher);
  return (options, handler) => {
    if (judgesHere(options)) return above({ ...options, [JUDGED]: true }, handler);
    if (isPool) arrivals.set(options, arrivalOf(options));
    return dispatch(options, handler);
  };
}

/** Says whether a request must be judged at this dispatcher, because no Client's queue is right for it. */
function lastChance(dispatcher: object): (options: DispatchOptions) => boolean {
  const children = privateField(dispatcher, 'clients');
  // A MockAgent's pools answer by themselves.
  if (children instanceof Map)
    return ({ origin }) => Object.hasOwn(unwrapped(children.get(origin)), 'dispatch');
  // The Client of undici 5.
  if ('pipelining' in dispatcher) return () => true;

  // Until it knows the protocol, a Pool of undici 8 makes one connection for all. Held calls would make one each.
  const protocolKey = privateKey(dispatcher, 'protocol');
  const { allowH2, useH2c } = Object(privateField(dispatcher, 'options'));
  const isSecure = Object(privateField(dispatcher, 'url')).protocol === 'https:';
  const probes = protocolKey && (useH2c || (isSecure && allowH2 !== false));
  if (!probes || privateField(dispatcher, 'connections')) return () => false;
  return () => !Reflect.get(dispatcher, protocolKey);
}
