import { promiseHooks } from 'node:v8';
import type { Frame } from '../engine/stack.ts';
import type { Trace, Tracer } from '../engine/tracer.ts';
import { isOutside, madeBy } from './places.ts';

interface Life {
  /** Rises with each promise. */
  born: number;
  parent: Life | undefined;
  /** The promise of `parent`. */
  follows: object | undefined;
  /** The promise at the start of its chain of `then`s. */
  root: object;
  /** How many promises wait for it. */
  waiters: number;
  /** It has been resolved, which may have been with another promise. */
  resolved: boolean;
}

/** A promise that has not settled, and that was made outside Node, Mishap and the test runner. */
export interface Pending {
  /** `async` is an async function's own. `joined` is one that `Promise.all` and its like make. */
  kind: 'new' | 'async' | 'await' | 'then' | 'joined';
  place: string;
  frames: Frame[];
  /** The promise at the start of its chain, and its frames. */
  root: object;
  rootFrames: Frame[];
  trace: Trace | undefined;
  born: number;
  isWaitedFor: boolean;
  /** Whether something else waits for a promise that it follows, so that it is only a side branch. */
  isBranch: boolean;
}

/** Bounds the memory. A program with more pending promises than this is not judged by the rest. */
const MAX_PENDING = 100_000;

/** Knows which promises of the process are pending, and where they were made. */
export class Promises {
  /** How many have been made. */
  count = 0;
  /** Hears that an `await` or a `then` is about to go on, with the promise that it waited for. */
  onResume: ((waiter: object, awaited: object) => void) | undefined;
  private readonly tracer: Tracer;
  private readonly lives = new WeakMap<object, Life>();
  private readonly open = new Set<object>();

  constructor(tracer: Tracer) {
    this.tracer = tracer;
    const { lives, open } = this;
    promiseHooks.createHook({
      init: (promise, follows) => {
        const parent = follows && lives.get(follows);
        if (parent) parent.waiters++;
        const root = parent?.root ?? promise;
        lives.set(promise, {
          born: this.count++,
          parent,
          follows,
          root,
          waiters: 0,
          resolved: false,
        });
        if (open.size < MAX_PENDING) open.add(promise);
      },
      settled(promise) {
        open.delete(promise);
        const life = lives.get(promise);
        if (!life || life.resolved) return;
        life.resolved = true;
        // V8 also makes a child for `await 1`, which settles first and never waited.
        if (life.parent) life.parent.waiters--;
        life.parent = life.follows = undefined;
      },
      // "Settled" is told of a promise that is resolved with another too. Then it has work to do.
      before: (promise) => {
        const life = lives.get(promise);
        if (life?.resolved) open.add(promise);
        else if (life?.follows && life.parent?.resolved) this.onResume?.(promise, life.follows);
      },
    });
  }

  /** The newest first. */
  pending(): Pending[] {
    return [...this.open]
      .flatMap((promise) => this.describe(promise) ?? [])
      .sort((a, b) => b.born - a.born);
  }

  /** Where a promise was made, and how. */
  describe(promise: object): Pending | undefined {
    const life = this.lives.get(promise);
    const frames = madeBy(this.tracer.of(promise));
    const place = frames.find((frame) => frame.place)?.place;
    // V8 never tells that the promise of an ES module has settled.
    if (!life || !place || !isOutside(place) || frames[0]?.place.endsWith(':1:1')) return undefined;
    let isBranch = false;
    for (let above = life.parent; above; above = above.parent) isBranch ||= above.waiters > 1;
    return {
      kind: kindOf(frames, life.root !== promise),
      place,
      frames,
      root: life.root,
      rootFrames: madeBy(this.tracer.of(life.root)),
      trace: this.tracer.of(promise),
      born: life.born,
      isWaitedFor: life.waiters > 0,
      isBranch,
    };
  }
}

/** By the engine's frames at the top of the stack. An async function's promise has none. */
function kindOf(frames: Frame[], follows: boolean): Pending['kind'] {
  const first = frames.findIndex(({ place }) => place);
  const builtIns = frames
    .slice(0, first)
    .map(({ name }) => name)
    .join(' ');
  if (/\.(all|allSettled|any|race)\b/.test(builtIns)) return 'joined';
  if (/\.(then|catch|finally)\b/.test(builtIns)) return 'then';
  if (builtIns) return 'new';
  return follows ? 'await' : 'async';
}
