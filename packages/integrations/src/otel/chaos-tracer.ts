import { patchMethod } from '@mishap/adapter';
import type { AdapterOptions, Labels, Scenario } from '@mishap/core';
import { checkAdapter, internalsOf, POINT_METHOD, refuse, warnOnce } from '@mishap/core/internal';
import {
  type Span,
  type SpanStatus,
  SpanStatusCode,
  type TimeInput,
  type Tracer,
} from '@opentelemetry/api';
import { chaosFunction } from '../points/chaos-function.ts';
import { otelLabels } from './otel-labels.ts';

type Work = (span: Span) => Promise<unknown>;

const isAsync = (fn: unknown): fn is Work =>
  Object.prototype.toString.call(fn) === '[object AsyncFunction]';

/**
 * A tracer for which each `startActiveSpan` with an `async` callback is an injection point, named as its
 * span. Effects come before the work, or with `afterResponse` after it.
 *
 * @example
 * const chaos = scenario([rule(point('charge card'), afterResponse(crash('reset')))]);
 * const tracer = chaosTracer(chaos, trace.getTracer('shop'));
 */
export function chaosTracer(chaos: Scenario, tracer: Tracer, options: AdapterOptions = {}): Tracer {
  checkAdapter('chaosTracer', chaos, options);
  if (typeof tracer?.startActiveSpan !== 'function')
    refuse('chaosTracer', 'the second argument', 'a tracer, as from trace.getTracer()', tracer);
  const { labels = otelLabels } = options;
  const warn = warnOnce();

  /** Work that must give its result at once cannot wait for an effect. */
  function warnIfMeant(name: string): void {
    const { couldMatch, ruleFor } = internalsOf(chaos);
    const call = {
      method: POINT_METHOD,
      url: `mishap:${name}`,
      path: name,
      headers: () => undefined,
    };
    if (couldMatch(name) && ruleFor(call as never)?.match.description?.includes('point('))
      warn(
        `the span "${name}" gets no faults, since only startActiveSpan with an async callback is a point`,
      );
  }

  return {
    startSpan(name, ...rest) {
      warnIfMeant(name);
      return tracer.startSpan(name, ...rest);
    },
    startActiveSpan(name: string, ...rest: unknown[]) {
      const work = rest.pop();
      const isPoint = isAsync(work) && name && typeof name === 'string';
      if (!isPoint) warnIfMeant(name);
      const callback = isPoint ? (span: Span) => atPoint(chaos, name, labels, span, work) : work;
      return Reflect.apply(tracer.startActiveSpan, tracer, [name, ...rest, callback]);
    },
  };
}

/** The work ends its own span. But a fault may keep it from running, or come after it. */
function atPoint(
  chaos: Scenario,
  name: string,
  labels: Labels,
  span: Span,
  work: Work,
): Promise<unknown> {
  let hasRun = false;
  let settledAt = 0;
  let ownError: unknown;
  function run(): Promise<unknown> {
    hasRun = true;
    return work(span)
      .catch((error) => {
        ownError = error;
        throw error;
      })
      .finally(() => {
        settledAt = performance.now();
      });
  }
  const result = chaosFunction(chaos, name, run, { labels })();
  // Nothing has fired.
  if (hasRun) return result;

  const release = holdEnding(span);
  function finish(failure?: Error): void {
    const { status, end } = release();
    if (failure) span.recordException(failure);
    const last = failure ? { code: SpanStatusCode.ERROR, message: failure.message } : status;
    if (last) span.setStatus(last);
    // Later by the time that effects have taken after the work.
    if (end) span.end(end.given ?? end.at + performance.now() - settledAt);
    else if (!hasRun) span.end();
  }
  return result.then(
    (value) => {
      finish();
      return value;
    },
    (error) => {
      finish(error === ownError ? undefined : error);
      throw error;
    },
  );
}

interface Ending {
  status?: SpanStatus;
  end?: { given: TimeInput | undefined; at: number };
}

/** Keeps a span open, and its status too, since OK would be final. Gives what ends that, and tells what was asked. */
function holdEnding(span: Span): () => Ending {
  const asked: Ending = {};
  const undos = [
    patchMethod(span, 'end', () => (given) => {
      asked.end ??= { given, at: performance.now() };
    }),
    patchMethod(span, 'setStatus', () => (status) => {
      asked.status = status;
      return span;
    }),
  ];
  return () => {
    for (const undo of undos) undo();
    return asked;
  };
}
