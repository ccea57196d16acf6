import type { AdapterOptions, Scenario } from '@mishap/core';
import {
  checkAdapter,
  checkFunction,
  ignore,
  internalsOf,
  refuse,
  verdictOn,
} from '@mishap/core/internal';
import { chaosFunction } from '../points/chaos-function.ts';
import { type HttpEvent, platformOf } from './http-event.ts';
import { statusOf } from './http-result.ts';
import { LambdaOutgoing } from './lambda-outgoing.ts';

const STREAMING = Symbol.for('aws.lambda.runtime.handler.streaming');

type Handler<Event, Context, Result> = (
  event: Event,
  context: Context,
  callback: (error?: unknown, result?: Result) => void,
  // biome-ignore lint/suspicious/noConfusingVoidType: as in @types/aws-lambda
) => PromiseLike<Result> | Result | void;

/**
 * Wraps a Lambda handler. An event from API Gateway, an ALB or a function URL is an HTTP call, and any other
 * is a point named as the function. The labels are `function` and `coldStart`.
 *
 * @example
 * const chaos = await loadScenario('ssm:/app/chaos', { watch: true });
 * export const handler = chaosLambda(chaos, original);
 */
export function chaosLambda<Event, Context, Result>(
  chaos: Scenario,
  handler: Handler<Event, Context, Result>,
  options: AdapterOptions = {},
): (event: Event, context: Context) => Promise<Result> {
  checkAdapter('chaosLambda', chaos, options);
  checkFunction('chaosLambda', 'the handler', handler);
  if (STREAMING in handler)
    refuse(
      'chaosLambda',
      'the handler',
      'one that returns its result. Inside one that streams, use inject()',
      'streamifyResponse(…)',
    );
  // Such an instance is started long before its first invocation.
  let isCold = process.env.AWS_LAMBDA_INITIALIZATION_TYPE !== 'provisioned-concurrency';

  return async (event, context, ...[runtimeCallback]: unknown[]): Promise<Result> => {
    const name: string =
      Object(context).functionName || process.env.AWS_LAMBDA_FUNCTION_NAME || 'lambda';
    const own = { function: name, coldStart: `${isCold}` };
    isCold = false;
    const given = options.labels;
    const labels = () => ({ ...own, ...(typeof given === 'function' ? given() : given) });
    await internalsOf(chaos).catchUp?.();

    // A handler may change its event, which a duplicate must get as it came.
    const original = chaos.rules.length > 0 ? copyOf(event) : event;
    let runs = 0;
    let endsByCallback = false;
    const run = (changes?: object) =>
      new Promise((resolve, reject) => {
        const fresh = runs++ === 0 ? event : copyOf(original);
        const result = handler(
          changes ? { ...fresh, ...changes } : fresh,
          context,
          (error, value) => (error ? reject(error) : resolve(value)),
        );
        // A runtime that offers a callback takes no result but a promise.
        const callsBack = runtimeCallback || handler.length > 2;
        if (!callsBack || Object(result).then) Promise.resolve(result).then(resolve, reject);
        else endsByCallback = true;
      });

    const platform = platformOf(original);
    const result = platform
      ? serve(chaos, new LambdaOutgoing(original as HttpEvent, platform, labels, run))
      : chaosFunction(chaos, name, (_: unknown) => run(), { labels })(original);
    const value = (await result) as Result;
    const waits = endsByCallback && Object(context).callbackWaitsForEmptyEventLoop;
    if (!waits || typeof runtimeCallback !== 'function') return value;
    // Only its callback lets the handler's other work finish. A promise that resolves has the process frozen at once.
    runtimeCallback(null, value);
    return new Promise(ignore);
  };
}

async function serve(chaos: Scenario, outgoing: LambdaOutgoing): Promise<unknown> {
  const verdict = verdictOn(chaos, outgoing);
  if (verdict?.reply) return outgoing.resultFor(await verdict.reply);
  const result = outgoing.run();
  if (verdict)
    result.then(
      (value) => verdict.answered(statusOf(value, outgoing.platform)),
      (error) => verdict.failed(error),
    );
  return result;
}

/** An event is JSON, unless an outer wrapper has added to it. */
function copyOf<Event>(event: Event): Event {
  try {
    return structuredClone(event);
  } catch {
    return event;
  }
}
