import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type DocumentScenario, deadline, followerOf } from '@mishap/config/internal';
import type { Scenario } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import { type News, type Orders, post, receive } from './channel.ts';
import { type Collector, collectInto } from './collector.ts';
import type { Unreached } from './unreached.ts';

export interface Hub extends Pick<Collector, 'totals'> {
  address: string;
  /** How many Node processes have joined. */
  joined(): number;
  unreached(): Unreached[];
  /** Takes in what the processes have sent, and ends. */
  close(): Promise<void>;
}

/** Hands a loaded scenario to the processes under `mishap run`, and gathers their journals into it. */
export async function startHub(
  chaos: Scenario,
  settings: Pick<Orders, 'effects' | 'allowProduction'>,
): Promise<Hub> {
  const live = followerOf(chaos)?.live as DocumentScenario;
  const sockets = new Set<Socket>();
  const collector = collectInto(chaos, broadcast);
  /** The latest list of each process. */
  const unreached = new Map<Socket, Unreached[]>();
  let joined = 0;
  let told = '';

  const orders = () => ({
    document: live.parsed?.text ?? 'rules: []',
    enabled: chaos.enabled,
    seed: chaos.seed,
    resets: collector.resets,
    ...settings,
  });

  function broadcast(): void {
    const now = `${live.revision} ${chaos.enabled} ${chaos.seed} ${collector.resets}`;
    if (now !== told) for (const socket of sockets) post(socket, orders());
    told = now;
  }
  live.onChange = broadcast;

  const server = createServer((socket) => {
    joined++;
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    const intake = collector.intake();
    receive<News>(socket, (news) =>
      'unreached' in news ? unreached.set(socket, news.unreached) : intake(news),
    );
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
    totals: collector.totals,
    joined: () => joined,
    unreached: () => [...unreached.values()].flat(),
    async close() {
      // A process that the command left running does not hang up.
      await deadline(once(server.close(), 'close'), 500).catch(ignore);
      for (const socket of sockets) socket.destroy();
    },
  };
}
