import { setTimeout as sleep } from 'node:timers/promises';
import type { ExpectData } from '../documents/rules/data.ts';
import { breachIn, type Check, checksOf, type Slices } from '../served/checks.ts';
import { SLOT } from '../served/ledger.ts';
import type { Arena, Upset } from './arena.ts';
import type { PhaseName } from './results.ts';

export interface Durations {
  before: number;
  faults: number;
  recovery: number;
}

/** What happened, by the clock. */
export interface Happening {
  phases: { name: PhaseName; from: number; to: number }[];
  /** The one that ended the faults early. */
  breach?: Check | undefined;
  /** From when on the expectations held again. */
  recoveredAt?: number | undefined;
  upset?: Upset | undefined;
}

export interface Watcher {
  signal: AbortSignal;
  onLook(phase: PhaseName, elapsed: number, checks: Check[]): void;
}

const LOOK = 250;
/** A replica reports twice a second. */
const LAG = 1000;
/** A recovery is believed once it has lasted so long. */
const STEADY = 2000;

/** A phase begins with a slot, so that no slot has requests of two. */
async function nextSlot(): Promise<number> {
  const at = Math.ceil(Date.now() / SLOT) * SLOT;
  await sleep(at - Date.now());
  return at;
}

/** When the earliest stretch began that reaches to the present, and in which all holds and nothing is left hanging. */
export function recoveryIn(
  expect: readonly ExpectData[],
  slices: Slices,
  now: number,
): number | undefined {
  const whole = slices.filter(([slot]) => (slot + 1) * SLOT <= now - LAG);
  let found: number | undefined;
  for (let i = whole.length - 1; i >= 0; i--) {
    const from = (whole[i]?.[0] ?? 0) * SLOT;
    const checks = checksOf(expect, whole.slice(i), now, true);
    if (checks.some(({ holds }) => holds === false)) break;
    if (checks.every(({ holds }) => holds) && now - LAG - from >= STEADY) found = from;
  }
  return found;
}

/** Takes an experiment through its phases, and ends its faults once a breach is clear. */
export async function conduct(
  arena: Arena,
  expect: readonly ExpectData[],
  durations: Durations,
  { signal, onLook }: Watcher,
): Promise<Happening> {
  const happening: Happening = { phases: [] };

  /** Says whether the experiment can go on. */
  async function phase(
    name: PhaseName,
    from: number,
    isOver: (slices: Slices, now: number) => unknown,
  ): Promise<boolean> {
    const record = { name, from, to: from };
    happening.phases.push(record);
    for (let isDone = false; !isDone && !happening.upset; ) {
      await sleep(Math.max(0, Math.min(LOOK, from + durations[name] - Date.now())));
      happening.upset =
        (await arena.look()) ?? (signal.aborted ? { reason: 'it was interrupted' } : undefined);
      record.to = Date.now();
      const slices = arena.ledger.between(from);
      onLook(name, record.to - from, checksOf(expect, slices, record.to));
      isDone = Boolean(isOver(slices, record.to)) || record.to >= from + durations[name];
    }
    return !happening.upset;
  }

  /** Waits for the reports on the last requests. */
  async function settle(): Promise<void> {
    for (let waited = 0; waited < LAG && !signal.aborted; waited += LOOK)
      await sleep(LOOK).then(() => arena.look());
  }

  const start = await nextSlot();
  if (!(await phase('before', start, (slices, now) => breachIn(expect, slices, now))))
    return happening;
  await settle();
  const before = checksOf(expect, arena.ledger.between(start), Date.now());
  // With no request yet there is nothing to learn from faults.
  if (
    before.some(({ holds, requests }) => holds === false || requests === 0) ||
    breachIn(expect, arena.ledger.between(start), Date.now())
  )
    return happening;

  const onset = await nextSlot();
  Object.assign(happening.phases[0] as object, { to: onset });
  await arena.inject(true);
  const goesOn = await phase('faults', onset, (slices, now) => {
    happening.breach = breachIn(expect, slices, now);
    return happening.breach;
  });
  await (happening.breach ? arena.halt() : arena.inject(false));
  if (!goesOn) return happening;

  const end = await nextSlot();
  Object.assign(happening.phases[1] as object, { to: end });
  await phase('recovery', end, (slices, now) => {
    happening.recoveredAt = recoveryIn(expect, slices, now);
    return happening.recoveredAt;
  });
  return happening;
}
