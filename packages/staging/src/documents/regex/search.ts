// The search behind a document's regex. V8's own can be ended only by the clock, and this one counts its steps.
import { spend } from '@mishap/core/internal';

/** The counts of repeats, and the places of the groups that a backreference reads. It is never changed. */
export type Memory = readonly number[];

/** A point in a pattern. It adds the ways on from there to the search, the best one last. */
export type Step = (search: Search, at: number, memory: Memory) => void;

export const ACCEPT: Step = () => undefined;

/** It tries no fork twice in the same state, so with nothing in memory its work is linear in the text. */
export class Search {
  readonly text: string;
  private readonly ways: [Step, number, Memory][] = [];
  private tried: Set<number | string> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  add(step: Step, at: number, memory: Memory): void {
    this.ways.push([step, at, memory]);
  }

  isFirstAt(fork: number, at: number, memory: Memory): boolean {
    spend(2);
    const place = fork * (this.text.length + 1) + at;
    this.tried ??= new Set();
    const { size } = this.tried;
    return this.tried.add(memory.length > 0 ? `${place} ${memory}` : place).size > size;
  }

  /** The memory of the first way that gets to the end, if one does. */
  from(start: Step, position: number, initial: Memory): Memory | undefined {
    this.add(start, position, initial);
    for (let way = this.ways.pop(); way; way = this.ways.pop()) {
      const [step, at, memory] = way;
      if (step === ACCEPT) return memory;
      spend(1 + memory.length);
      step(this, at, memory);
    }
    return undefined;
  }
}
