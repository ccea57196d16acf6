import { connect } from 'node:net';
import { DocumentScenario, defineDialect, parseScenario } from '@mishap/config/internal';
import type { Scenario } from '@mishap/core';
import { internalsOf, warn } from '@mishap/core/internal';
import { importEffects } from '../effects-module.ts';
import { type Orders, post, receive } from './channel.ts';
import { followChildren } from './follow-children.ts';
import { watchUnreached } from './unreached.ts';

/** The scenario of a process under `mishap run`. It injects only while that is there to stop it. */
export async function joinRun(address: string): Promise<Scenario | undefined> {
  const socket = connect(address);
  let latest: Orders | undefined;
  let follow = () => {};
  const first = await new Promise<Orders | undefined>((resolve) => {
    socket.on('close', () => resolve(undefined));
    receive<Orders>(socket, (orders) => {
      latest = orders;
      resolve(orders);
      follow();
    });
  });
  if (!first) return undefined;

  const dialect = defineDialect(await importEffects(first.effects));
  // The production guard holds here too, for a command that sets NODE_ENV itself.
  const live = new DocumentScenario({ seed: first.seed, allowProduction: first.allowProduction });
  const { chaos } = live;
  let resets = first.resets;
  follow = () => {
    const orders = latest as Orders;
    try {
      if (orders.document !== live.parsed?.text)
        live.apply(parseScenario(orders.document, 'scenario', dialect));
    } catch (error) {
      warn(`keeping the last good rules, because of\n${(error as Error).message}`);
    }
    internalsOf(chaos).reseed(orders.seed);
    if (orders.resets !== resets) chaos.reset();
    resets = orders.resets;
    live.brake('fleet', !orders.enabled);
  };
  follow();

  socket.unref().on('close', () => live.brake('lease', true));
  chaos.subscribe((entry) => post(socket, entry));

  const unreached = watchUnreached();
  followChildren(chaos, address, unreached.add);
  let named = '[]';
  function tellUnreached(): void {
    const list = unreached.now();
    const text = JSON.stringify(list);
    if (text !== named) post(socket, { unreached: list });
    named = text;
  }

  // A call that hangs until a signal ends the process has no outcome to be told with.
  let told = 0;
  function tellPending(): void {
    const entries = chaos.journal().filter(({ id }) => id > told);
    for (const entry of entries) if (entry.outcome === 'pending') post(socket, entry);
    told = entries.at(-1)?.id ?? told;
  }

  function catchUp(): void {
    tellPending();
    tellUnreached();
  }
  setInterval(catchUp, 100).unref();
  // Writes to a local socket complete at once, even this late.
  process.on('exit', catchUp);
  return chaos;
}
