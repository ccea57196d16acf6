import type { Rule } from '../types.ts';

/** How a scenario tells the calls that are under way that it has been switched off. */
export class Stops {
  /** A call that began at another count has been stopped, even if faults have resumed since. */
  count = 0;
  rules: readonly Rule[] = [];
  /** What ends each wait that is under way. */
  readonly waits: Set<() => void> = new Set();

  stop(): void {
    this.count++;
    for (const end of [...this.waits]) end();
  }
}
