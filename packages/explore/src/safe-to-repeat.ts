/** A GraphQL query, and an operation that is named as AWS names those that only read. */
const READS =
  /^(query \w+|(Batch|Transact)?(Get|List|Describe|Query|Scan|Search|Lookup|Head|Filter)([A-Z]\w*)?)$/;

/** `GetOrCreateUser` and `GetAndIncrement` do more. */
const DOES_MORE = /^[A-Z]\w*(Or|And)[A-Z]/;

/** The path of a gRPC or Connect method, whose name is its operation. */
const RPC_METHOD = /^\/(?:\w+\.)*[A-Z]\w*\/([A-Z]\w*)$/;

/** Whether an operation only reads, or is among those `named`. A GraphQL one may be named without its kind. */
export function isSafeToRepeat(
  {
    path,
    operation = RPC_METHOD.exec(path)?.[1],
  }: { path: string; operation?: string | undefined },
  named: readonly string[],
): boolean {
  const isSafe = (one: string) =>
    (READS.test(one) && !DOES_MORE.test(one)) ||
    named.includes(one) ||
    named.includes(one.replace(/^(mutation|subscription) /, ''));
  return operation?.split(' + ').every(isSafe) ?? false;
}
