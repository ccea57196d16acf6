import { hideAsyncIds } from '@mishap/node/idle';
import { type Frame, framesOf, ownerOf } from './stack.ts';

/** A stack, and the one under which the work that it runs in was scheduled. */
export interface Trace {
  readonly stack?: string;
  readonly parent: Trace | undefined;
  readonly depth: number;
  /** The ancestor that is kept when the chain grows too long. */
  readonly anchor: Trace | undefined;
}

export interface Tracer {
  /** Where the present work comes from. */
  capture(): Trace;
  /** Where a promise or a timer was made. */
  of(resource: object): Trace | undefined;
  /** What the present work is a part of. */
  context(): object | undefined;
  /** Makes the present work a part of `context`, with all that it schedules from now on. */
  enter(context: object): void;
  stop(): void;
}

/** A loop would make a chain without end, so it is cut back to its start. */
const MAX_DEPTH = 500;
const ANCHOR_DEPTH = 100;

function traceOf(latest: Trace | undefined): Trace {
  const parent = latest && latest.depth >= MAX_DEPTH ? latest.anchor : latest;
  const depth = (parent?.depth ?? 0) + 1;
  const anchor = parent?.depth === ANCHOR_DEPTH ? parent : parent?.anchor;
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 100;
  // The text of a stack is worked out only if it is read.
  const trace = Object.assign(new Error(), { parent, depth, anchor });
  Error.stackTraceLimit = limit;
  return trace;
}

/**
 * got, axios and msw send a request several ticks after they were called, when the caller is no
 * longer on the stack. So on Node, each piece of async work remembers where it was scheduled.
 * That slows every promise, so `affordable` is asked each time.
 */
export function startTracing(affordable: (type: string) => boolean): Tracer {
  const onNode = !('Bun' in globalThis || 'Deno' in globalThis);
  const hooks = onNode ? globalThis.process?.getBuiltinModule?.('node:async_hooks') : undefined;
  const traces = new WeakMap<object, Trace>();
  const capture = () => traceOf(hooks && traces.get(hooks.executionAsyncResource()));
  // An AsyncLocalStorage would put a property on each promise, which a test may compare.
  const contexts = new WeakMap<object, object>();
  const context = () => hooks && contexts.get(hooks.executionAsyncResource());
  const hook = hooks?.createHook({
    init(_id, type, _trigger, resource) {
      if (type === 'PROMISE') hideAsyncIds(resource);
      const outer = context();
      if (outer) contexts.set(resource, outer);
      if (affordable(type)) traces.set(resource, capture());
    },
  });
  hook?.enable();
  return {
    capture,
    context,
    enter: (inner) => void (hooks && contexts.set(hooks.executionAsyncResource(), inner)),
    of: (resource) => traces.get(resource),
    stop: () => void hook?.disable(),
  };
}

/** The frames of each stack of a chain, the latest stack first. */
export function* stacksOf(start: Trace | undefined): Generator<Frame[]> {
  for (let trace = start; trace; trace = trace.parent) yield framesOf(trace.stack);
}

/** The line of the user's code behind a trace. */
export function userLine(trace: Trace): string | undefined {
  for (const frames of stacksOf(trace)) {
    const frame = frames.find(({ place }) => ownerOf(place) === 'user');
    if (frame) return frame.place;
  }
  return undefined;
}
