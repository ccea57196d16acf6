import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { ignore } from '@mishap/core/internal';
import { count, say } from '@mishap/node/command';
import { Ledger } from '../served/ledger.ts';
import { deadline, type Source } from '../sources/source.ts';
import { type Arena, Obstacle } from './arena.ts';

/** How long the replicas get to take up the experiment, and Redis to answer. */
const JOINING = 3000;
const PATIENCE = 1500;

/**
 * Lays the document over the fleet's own, which is not touched. It lies there only for `lease` milliseconds at a time,
 * so the faults end if this process does.
 */
export async function openFleet(source: Source, document: string, lease: number): Promise<Arena> {
  const fleet = source.fleet as NonNullable<Source['fleet']>;
  const id = randomBytes(8).toString('hex');
  const trial = { id, document, isOn: false };
  const ledger = new Ledger(Infinity);
  let renewedAt = Date.now();
  let hasHalted = false;

  const { fleet: state } = await source.read();
  if (state?.stops.length)
    throw new Obstacle(
      `${source.name} holds a stop, and an experiment resumes none. Use "mishap resume" first`,
    );
  if (!(await fleet.tryOut(trial, lease)))
    throw new Obstacle(`another experiment is under way on ${source.name}`);

  async function close(): Promise<void> {
    const undo = async () => {
      await fleet.tryOut(trial, 0);
      // Only its own. A stop that somebody has made since has taken the place of this one, and stands.
      if (hasHalted) await fleet.resume([id]);
    };
    await deadline(undo(), PATIENCE, true).catch(() =>
      say(
        `${source.name} is out of reach. The experiment's faults end within its lease${hasHalted ? ', and its stop may still stand' : ''}`,
      ),
    );
  }

  let members = await fleet.instances();
  for (
    const end = Date.now() + JOINING;
    members.some((one) => one.trial !== id) && Date.now() < end;
    await sleep(100)
  ) {
    await fleet.tryOut(trial, lease);
    members = await fleet.instances();
  }
  const able = members.filter(
    (one) => one.trial === id && !one.inert && one.brakes.every((brake) => brake === 'experiment'),
  );
  if (able.length === 0) {
    await close();
    const why =
      members.length > 0
        ? 'They may be inert, stopped, past a time limit or of an earlier release'
        : 'Start them with that URL as their scenario';
    throw new Obstacle(`no process of ${source.name} can take part. ${why}`);
  }
  say(`${able.length} of ${count(members.length, 'replica')} take part`);

  async function exchange(): Promise<boolean> {
    const askedAt = Date.now();
    // Once its lease has run out, the replicas have gone back to their own rules.
    if (askedAt - renewedAt >= lease || !(await fleet.tryOut(trial, lease))) return false;
    renewedAt = askedAt;
    for (const member of await fleet.instances())
      if (member.trial === id && member.served) ledger.take(member.id, member.served);
    return (await source.read()).fleet?.stops.some((stop) => stop !== id) ?? false;
  }

  renewedAt = Date.now();
  return {
    ledger,
    async inject(isOn) {
      trial.isOn = isOn;
      await deadline(exchange(), PATIENCE, true).catch(ignore);
    },
    async halt() {
      trial.isOn = false;
      hasHalted = true;
      // Unlike a person's stop, this takes the place of no other.
      await deadline(Promise.all([fleet.repair([id]), exchange()]), PATIENCE, true).catch(ignore);
    },
    async look() {
      const isStopped = await deadline(exchange(), PATIENCE, true).catch(ignore);
      if (isStopped) return { reason: 'somebody stopped the faults' };
      return Date.now() - renewedAt >= lease
        ? { reason: `${source.name} was out of reach` }
        : undefined;
    },
    close,
  };
}
