import { cloneOf } from '../body/clone.ts';
import { discard } from '../body/streams.ts';
import { checkEffects, checkFunction, checkOptions } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import type { Call, Effect, Next } from '../types.ts';

type Condition = (response: Response, call: Call) => unknown;

/**
 * Lets the server do its work, then runs the effect. `when` picks replies; it may be async and read
 * the body.
 *
 * @example
 * afterResponse(crash()); // the server acted, and the caller never hears of it
 * afterResponse(status(502), { when: (response) => response.status === 201 });
 */
export function afterResponse(effect: Effect, options: { when?: Condition } = {}): Effect {
  checkEffects('afterResponse', [effect]);
  checkOptions('afterResponse', options, 'when');
  const { when } = options;
  if (when !== undefined) checkFunction('afterResponse', 'when', when);
  return passing(async function afterResponse(call, next) {
    const reply = await next();
    if (when && !(await inspect(reply, (copy) => when(copy, call)))) return reply;
    if (call.stopped) return reply;
    const replay: Next = async (changes) => {
      if (!changes) return reply;
      throw new TypeError(
        'afterResponse(): the request is already sent; put the effect that changes it first',
      );
    };
    return effect(call, replay);
  });
}

const HEAD = ['status', 'statusText', 'ok', 'headers', 'url', 'redirected', 'type'];

/** Shows `look` a reply that it may read. The body is cloned only if it does. */
async function inspect(reply: Response, look: (copy: Response) => unknown): Promise<unknown> {
  let clone: Response | undefined;
  const copy = new Proxy(reply, {
    get(_, key) {
      if (HEAD.includes(key as string)) return reply[key as keyof Response];
      clone ??= cloneOf(reply);
      const member = clone[key as keyof Response];
      return typeof member === 'function' ? member.bind(clone) : member;
    },
  });
  try {
    return await look(copy);
  } finally {
    discard(clone?.body);
  }
}
