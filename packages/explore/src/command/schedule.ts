import { testKey } from '../engine/site.ts';
import type { Trial } from './groups.ts';
import type { Run } from './run.ts';

/** What a run costs before its first test, in milliseconds. A batch pays that once. */
const START = 1500;
/** How often a trial may be left over from a batch, as when the runner bails out. */
const MAX_RETURNS = 2;

/** Trials for one run. Several are each in a test of their own, and `file` has them all if it is set. */
export interface Lot {
  trials: Trial[];
  file?: string | undefined;
}

const fileOf = ({ group }: Trial) => group.call.test?.[0];

/** Hands out the trials of a level in their order, many to a run where that is quicker. */
export class Schedule {
  private readonly alone: Trial[] = [];
  private readonly byTest = new Map<string, Trial[]>();
  private readonly returns = new Map<Trial, number>();
  private readonly wholeTime: number;
  private readonly fileTime: number;

  constructor(trials: readonly Trial[], whole: Run) {
    this.wholeTime = whole.duration;
    this.fileTime = whole.duration / new Set(whole.calls.map(({ test }) => test?.[0])).size;
    for (const trial of trials) {
      const { isBatchable, cause } = trial.group.call;
      (isBatchable && !cause ? this.queueOf(trial) : this.alone).push(trial);
    }
  }

  next(): Lot | undefined {
    const heads = [...this.byTest.values()].map(([head]) => head as Trial);
    const [first] = heads;
    if (!first) return this.alone.length > 0 ? { trials: this.alone.splice(0, 1) } : undefined;
    const inFile = heads.filter((head) => fileOf(head) === fileOf(first));
    const lot: Lot =
      heads.length > inFile.length && heads.length * START >= this.wholeTime
        ? { trials: heads }
        : {
            trials: inFile.length * START >= this.fileTime ? inFile : [first],
            file: fileOf(first),
          };
    for (const trial of lot.trials) {
      const queue = this.queueOf(trial);
      queue.shift();
      if (queue.length === 0) this.byTest.delete(testKey(trial.group.call));
    }
    return lot;
  }

  /** Takes back a trial whose test a batch did not get to. */
  giveBack(trial: Trial): void {
    const returns = (this.returns.get(trial) ?? 0) + 1;
    this.returns.set(trial, returns);
    if (returns > MAX_RETURNS) this.alone.push(trial);
    else this.queueOf(trial).push(trial);
  }

  private queueOf({ group }: Trial): Trial[] {
    const queue = this.byTest.get(testKey(group.call)) ?? [];
    this.byTest.set(testKey(group.call), queue);
    return queue;
  }
}
