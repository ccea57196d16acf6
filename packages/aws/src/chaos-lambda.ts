import type { AdapterOptions, Labels, Scenario } from '@mishap/core';
import { checkAdapter, checkFunction, internalsOf, refuse, verdictOn } from '@mishap/core/internal';
import { chaosFunction } from '@mishap/points';
import { type HttpEvent, type Platform, platformOf } from './http-event.ts';
import { statusOf } from './http-result.ts';
import { LambdaOutgoing } from './lambda-outgoing.ts';

const STREAMING = Symbol.for('aws.lambda.runtime.handler.streaming');

type Callback = (error?: unknown, result?: unknown) => void;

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
  handler: (event: Event, context: Context, callback: Callback) => Result,
  options: AdapterOptions = {},
): (event: Event, context: Context) => Promise<Awaited<Result>> {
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

  /** A handler may return a promise, or call back. */
  function run(event: unknown, context: Context): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const result = handler(event as Event, context, (error, value) =>
        error ? reject(error) : resolve(value),
      );
      if (handler.length < 3 || Object(result).then) Promise.resolve(result).then(resolve, reject);
    });
  }

  async function serve(
    event: HttpEvent,
    platform: Platform,
    context: Context,
    labels: Labels,
  ): Promise<unknown> {
    const outgoing = new LambdaOutgoing(event, platform, labels, (sent) => run(sent, context));
    const verdict = verdictOn(chaos, outgoing);
    if (verdict?.reply) return outgoing.resultFor(await verdict.reply);
    const result = run(event, context);
    if (verdict)
      result.then(
        (value) => verdict.answered(statusOf(value, platform)),
        (error) => verdict.failed(error),
      );
    return result;
  }

  return async (event, context): Promise<Awaited<Result>> => {
    const name: string =
      Object(context).functionName || process.env.AWS_LAMBDA_FUNCTION_NAME || 'lambda';
    const own = { function: name, coldStart: `${isCold}` };
    isCold = false;
    const given = options.labels;
    const labels = () => ({ ...own, ...(typeof given === 'function' ? given() : given) });
    await internalsOf(chaos).catchUp?.();

    const platform = platformOf(event);
    const result = platform
      ? serve(event as HttpEvent, platform, context, labels)
      : chaosFunction(chaos, name, (sent: unknown) => run(sent, context), { labels })(event);
    return (await result) as Awaited<Result>;
  };
}
