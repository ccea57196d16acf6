import type { LazyCall } from '../call/lazy-call.ts';
import { checkFunction, refuse } from '../checks/arguments.ts';
import {
  awsOperation,
  bodyOperation,
  graphqlOperation,
  MAX_BODY,
  MAX_NAME,
} from '../journal/operation.ts';
import { passing } from '../loop/course.ts';
import type { Call } from '../types.ts';

type Name = string | null | undefined;

/** Says which of the operations on one URL a call is. With nothing, the built-in names apply. */
export type OperationNamer = (call: Call) => Name | Promise<Name>;

/**
 * Names the call's operation in the journal, so that `audit` tells it from the others on its URL.
 * It injects nothing. Without a function, it reads the body for a GraphQL or JSON-RPC name.
 *
 * @example
 * rule('POST /soap', nameOperation((call) => call.headers.get('soapaction')), times(1, crash()));
 */
export function nameOperation(namer?: OperationNamer): (call: Call) => Promise<string | undefined> {
  if (namer !== undefined) checkFunction('nameOperation', 'its argument', namer);
  return passing(async function nameOperation(call) {
    const given = await namer?.(call);
    if (given != null && typeof given !== 'string')
      refuse('nameOperation', "an operation's name", 'text, or nothing', given);
    const name = given?.slice(0, MAX_NAME) || (await builtInName(call));
    if (name) (call as LazyCall).running.nameOperation(name);
    return name;
  });
}

async function builtInName(call: Call): Promise<string | undefined> {
  const { method, headers } = call;
  if (method === 'GET') return graphqlOperation(Object.fromEntries(call.query));
  const aws = awsOperation(headers);
  const readable =
    /^application\/(?!grpc|connect)([\w.-]+\+)?json(-rpc)?\b/i.test(
      headers.get('content-type') ?? '',
    ) &&
    Number(headers.get('content-length')) <= MAX_BODY &&
    !headers.has('expect');
  return aws ?? (readable ? bodyOperation(await call.text().catch(() => '')) : undefined);
}
