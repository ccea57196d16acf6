/** A stack, and the one under which the work that it runs in was scheduled. */
interface Trace {
  readonly stack?: string;
  readonly parent: Trace | undefined;
}

export interface Tracer {
  /** Returns a function that finds the line of the user's code behind the present call. */
  capture(): () => string | undefined;
  stop(): void;
}

/** Tracing slows every promise, so a run that makes more than this goes without. */
const MAX_TRACES = 20_000;

function traceOf(parent: Trace | undefined): Trace {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 100;
  // The text of a stack is worked out only if it is read.
  const trace = Object.assign(new Error(), { parent });
  Error.stackTraceLimit = limit;
  return trace;
}

/**
 * got, axios and msw send a request several ticks after they were called, when the caller is no
 * longer on the stack. So on Node, each piece of async work remembers where it was scheduled.
 */
export function startTracing(): Tracer {
  const onNode = !('Bun' in globalThis || 'Deno' in globalThis);
  const hooks = onNode ? globalThis.process?.getBuiltinModule?.('node:async_hooks') : undefined;
  const traces = new WeakMap<object, Trace>();
  const current = () => traceOf(hooks && traces.get(hooks.executionAsyncResource()));
  let count = 0;
  const hook = hooks?.createHook({
    init(_id, _type, _trigger, resource) {
      if (count++ < MAX_TRACES) traces.set(resource, current());
    },
  });
  hook?.enable();
  return {
    capture() {
      const trace = current();
      return () => userLine(trace);
    },
    stop: () => void hook?.disable(),
  };
}

function framesOf({ stack = '' }: Trace): string[] {
  const places = stack.match(
    /(?<=\(|@|at (?:async )?)(?:file:|https?:|\/|[A-Za-z]:\\).*?:\d+:\d+(?=\)?$)/gm,
  );
  return (places ?? []).map((place) =>
    place.startsWith('file:') ? decodeURI(place.slice(7)) : place,
  );
}

function userLine(start: Trace): string | undefined {
  // Mishap's packages sit side by side, and are not under node_modules when they are linked.
  const home = /^.*[\\/](?=testing[\\/](src|dist)[\\/])/.exec(framesOf(start)[0] ?? '')?.[0];
  const isOurs = (place: string) =>
    home && place.startsWith(home) && /^[\w-]+[\\/](src|dist)[\\/]/.test(place.slice(home.length));
  for (let trace: Trace | undefined = start; trace; trace = trace.parent) {
    const line = framesOf(trace).find(
      (place) => !/[\\/]node_modules[\\/]/.test(place) && !isOurs(place),
    );
    if (line) return line;
  }
  return undefined;
}
