// Which of a program's own code a fault made it run, or kept it from running.

import type { Uncalled } from '../command/events.ts';
import { eventsOf, type Run } from '../command/run.ts';
import type { RunRecord } from './record.ts';

/** A shorter stretch is only a brace. */
const LEAST = 3;

/** For each file, a 1 for each character that ran in any process. */
function masksOf(run: Run): Map<string, Uint8Array> {
  const masks = new Map<string, Uint8Array>();
  for (const { file, stretches } of eventsOf(run, 'paths')) {
    const mask = new Uint8Array(stretches.reduce((most, [, end]) => Math.max(most, end), 0));
    for (const [start, end, ran] of stretches) mask.fill(Number(ran), start, end);
    const earlier = masks.get(file);
    masks.set(file, earlier ? mask.map((ran, i) => ran | (earlier[i] ?? 0)) : mask);
  }
  return masks;
}

/** Whether the first has run code that the second has not. */
export function ranMore(one: Run, other: Run): boolean {
  const others = masksOf(other);
  return [...masksOf(one)].some(([file, mask]) => {
    const theirs = others.get(file);
    let length = 0;
    return mask.some((ran, i) => {
      length = ran && !theirs?.[i] ? length + 1 : 0;
      return length >= LEAST;
    });
  });
}

/** Whether a status has made the program leave out a branch that it takes without faults. */
export function passedOver(run: Run, control: Run): boolean {
  const usual = masksOf(control);
  return eventsOf(run, 'paths').some(({ file, passedOver }) =>
    passedOver.some((start) => usual.get(file)?.[start]),
  );
}

/** The functions that were made and never called, and that are called without faults. */
export function uncalledIn({ run, control }: RunRecord): Uncalled[] {
  const [now, usual] = [masksOf(run), masksOf(control)];
  return eventsOf(run, 'paths').flatMap(({ file, uncalled }) =>
    uncalled.filter(
      ({ start }) =>
        usual.get(file)?.[start] && now.get(file)?.[start - 1] && !now.get(file)?.[start],
    ),
  );
}
