import type * as Sdk from '@aws-sdk/client-lambda';
import { count, printable, say } from '@mishap/node/command';
import { importPeer } from '../sources/import-peer.ts';

export interface LambdaFollower {
  name: string;
  parameter: string;
}

async function allFunctions(): Promise<Sdk.FunctionConfiguration[]> {
  const { LambdaClient, paginateListFunctions } =
    await importPeer<typeof Sdk>('@aws-sdk/client-lambda');
  // The SDK waits and tries again when it is throttled.
  const client = new LambdaClient({ maxAttempts: 6 });
  const all = [];
  for await (const { Functions = [] } of paginateListFunctions({ client }, {}))
    all.push(...Functions);
  return all;
}

/** Prints the Lambda functions whose MISHAP_SCENARIO names a parameter, and nothing else of their environments. */
export async function discoverLambdas(): Promise<LambdaFollower[]> {
  const all = await allFunctions().catch(({ name, message }) => {
    const advice = name === 'AccessDeniedException' ? '. Allow lambda:ListFunctions' : '';
    throw new Error(`Cannot list the functions: ${message}${advice}`);
  });
  const followers = all.flatMap(({ FunctionName: name = '', Environment }) => {
    const parameter = Environment?.Variables?.MISHAP_SCENARIO ?? '';
    return /^ssm:/i.test(parameter) ? { name, parameter } : [];
  });
  const width = Math.max(...followers.map(({ name }) => name.length));
  for (const { name, parameter } of followers)
    console.log(printable(`${name.padEnd(width)}  ${parameter}`));
  say(
    `${followers.length} of ${count(all.length, 'function')} name a parameter in MISHAP_SCENARIO`,
  );
  for (const { FunctionName, Environment } of all)
    if (Environment?.Error)
      say(
        printable(
          `cannot read the environment of ${FunctionName} (${Environment.Error.ErrorCode})`,
        ),
      );
  return followers;
}
