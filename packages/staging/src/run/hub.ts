import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Scenario } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import type { Unreached } from '@mishap/node/command';
import type { DocumentScenario } from '../documents/document-scenario.ts';
import { followerOf } from '../documents/follower-of.ts';
import { deadline } from '../sources/source.ts';
import { trafficOf } from '../traffic/traffic.ts';
import {
  HEARTBEAT,
  type HubOrders,
  type News,
  post,
  receive,
  type Standing,
  type Switched,
} from './channel.ts';
import { type Collector, collectInto } from './collector.ts';
import { Course } from './course.ts';
import { SignalRelay } from './signals.ts';

export interface Hub extends Pick<Collector, 'totals' | 'entries'> {
  address: string;
  signals: SignalRelay;
  /** How many Node processes have joined. */
  joined(): number;
  course: Course;
  /** When the counts were last reset. */
  resetAt(): number | undefined;
  /** With the processes that were inert. */
  unreached(): Unreached[];
  /** Takes in what the processes have sent, and ends. */
  close(): Promise<void>;
}

/** Hands a loaded scenario to the processes under `mishap run`, and gathers their journals into it. */
export async function startHub(
  chaos: Scenario,
  settings: Pick<HubOrders, 'effects' | 'allowProduction' | 'findsSites'>,
): Promise<Hub> {
  const live = followerOf(chaos)?.live as DocumentScenario;
  /** Each process, with the latest turn of the switch that it has obeyed. */
  const sockets = new Map<Socket, number>();
  const collector = collectInto(chaos, broadcast);
  const traffic = trafficOf(chaos);
  traffic.served.leaveToOthers();
  /** The latest of each process. */
  const standings = new Map<Socket, Standing>();
  const signals = new SignalRelay();
  const forbidden = !chaos.enabled && live.brakes.size === 0;
  let joined = 0;
  let switched = { enabled: chaos.enabled, turn: 0 };
  let told = '';
  const course = new Course(live);

  const tellAll = (message: HubOrders | Switched) => {
    for (const socket of sockets.keys()) post(socket, message);
  };
  const beat = (): Switched => ({ ...switched, watches: traffic.isOn || Boolean(live.trial) });
  const orders = () => ({
    document: (live.trial ?? live.parsed)?.text ?? 'rules: []',
    data: (live.trial ?? live).data,
    seed: chaos.seed,
    resets: collector.resets,
    forbidden,
    ...beat(),
    ...settings,
  });

  function broadcast(): void {
    const changed = chaos.enabled !== switched.enabled;
    if (changed) switched = { enabled: chaos.enabled, turn: switched.turn + 1 };
    // A stop goes ahead of a new document, and a resume follows it.
    if (changed && !switched.enabled) tellAll(beat());
    const now = `${live.revision} ${chaos.seed} ${collector.resets} ${live.trial?.text}`;
    if (now !== told) tellAll(orders());
    else if (changed && switched.enabled) tellAll(beat());
    told = now;
    course.look();
  }
  broadcast();
  live.onChange = broadcast;
  live.processes = () => ({
    stopped: switched.enabled
      ? 0
      : [...sockets.values()].filter((turn) => turn === switched.turn).length,
    total: sockets.size,
    inert: [...sockets.keys()].flatMap((socket) => standings.get(socket)?.inert ?? []),
  });
  const heartbeat = setInterval(() => tellAll(beat()), HEARTBEAT).unref();

  const server = createServer((socket) => {
    const id = `${++joined}`;
    // One that joins after a stop has never been told anything else.
    sockets.set(
      socket.on('close', () => sockets.delete(socket)),
      switched.turn,
    );
    const intake = collector.intake();
    const pings: (() => void)[] = [];
    socket.on('close', () => {
      for (const resolve of pings) resolve();
    });
    const caughtUp = () =>
      new Promise<void>((resolve) => {
        if (socket.destroyed) return resolve();
        pings.push(resolve);
        post(socket, { ping: true });
      });
    receive<News>(socket, (news) => {
      if ('unreached' in news) standings.set(socket, news);
      else if ('handles' in news) signals.note(news, caughtUp);
      else if ('ping' in news) pings.shift()?.();
      else if ('traffic' in news) traffic.table.add(news.traffic);
      else if ('served' in news) traffic.served.ledger.take(id, news.served);
      else if (!('obeyed' in news)) intake(news);
      else if (sockets.has(socket)) sockets.set(socket, news.obeyed);
    });
    post(socket, orders());
  });
  // Only this user can enter the folder.
  const folder = mkdtempSync(join(tmpdir(), 'mishap-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const address =
    process.platform === 'win32' ? `\\\\.\\pipe\\mishap-${randomUUID()}` : join(folder, 'run.sock');
  await once(server.listen(address), 'listening');

  return {
    address,
    signals,
    totals: collector.totals,
    entries: collector.entries,
    joined: () => joined,
    course,
    resetAt: () => collector.resetAt,
    unreached: () =>
      [...standings.values()].flatMap(({ unreached, inert }) =>
        inert
          ? [{ what: 'a Node process', why: `it is inert, with ${inert}`, isInert: true as const }]
          : unreached,
      ),
    async close() {
      clearInterval(heartbeat);
      live.onChange = undefined;
      // A process that the command left running does not hang up.
      await deadline(once(server.close(), 'close'), 500).catch(ignore);
      for (const socket of sockets.keys()) socket.destroy();
    },
  };
}
