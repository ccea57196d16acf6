import type * as Sdk from '@aws-sdk/client-ssm';
import { refuse, warnOnce } from '@mishap/core/internal';
import { importPeer } from './import-peer.ts';
import { ownRequest } from './own-request.ts';
import { type Source, sameContent } from './source.ts';

/** In milliseconds. After a failure the source is left alone for a while, which doubles with each. */
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 60_000;
/** Of an advanced parameter. A standard one holds half. */
const MAX_BYTES = 8192;

interface SdkRequest {
  protocol: string;
  hostname: string;
  port?: number;
  method: string;
  path: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
}

/** In place of the SDK's own transport, which a `/**` rule would strike. */
const transport = (patience: number) => ({
  async handle({ protocol, hostname, port, method, path, headers, body }: SdkRequest) {
    const url = new URL(`${protocol}//${hostname}${port ? `:${port}` : ''}${path}`);
    const signal = AbortSignal.timeout(patience);
    const reply = await ownRequest(url, { method, headers, signal }, body).catch((error) => {
      throw signal.aborted ? new Error(`no answer within ${patience} ms`) : error;
    });
    return { response: { statusCode: reply.statusCode, headers: reply.headers, body: reply } };
  },
});

const ADVICE: Record<string, string> = {
  AccessDeniedException: 'Allow that action on the parameter',
  ThrottlingException: 'Try later. A longer lease makes each reader ask less often',
};

function explained({ name, message }: Error): Error {
  const parts = [name === 'Error' ? message : `${name}: ${message}`, ADVICE[name]];
  return new Error(parts.filter(Boolean).join('. '));
}

const contentOf = (parameter: Sdk.Parameter | undefined) =>
  parameter && Buffer.from(parameter.Value ?? '');

/** `ssm:/name`, or with `?region=`. The SDK finds its credentials and its region as it always does. */
export function ssmSource(text: string, patience: number): Source {
  const [, Name, region] =
    /^ssm:(?:\/\/(?=\/))?((?!\/\/)[\w./:-]+)(?:\?region=([\w-]+))?$/i.exec(text) ?? [];
  if (!Name)
    refuse(
      'loadScenario',
      'a parameter',
      'like ssm:/app/chaos, or ssm:/app/chaos?region=eu-west-1',
      text,
    );
  const warn = warnOnce();
  let connecting: Promise<{ sdk: typeof Sdk; client: Sdk.SSMClient }> | undefined;
  let pause: { until: number; length: number; error: Error } | undefined;

  function connect(): NonNullable<typeof connecting> {
    connecting ??= importPeer<typeof Sdk>('@aws-sdk/client-ssm').then((sdk) => ({
      sdk,
      client: new sdk.SSMClient({ region, maxAttempts: 1, requestHandler: transport(patience) }),
    }));
    return connecting;
  }

  async function get(): Promise<Sdk.Parameter | undefined> {
    const { sdk, client } = await connect();
    try {
      return (await client.send(new sdk.GetParameterCommand({ Name, WithDecryption: true })))
        .Parameter;
    } catch (error) {
      if ((error as Error).name === 'ParameterNotFound') return undefined;
      throw explained(error as Error);
    }
  }

  async function describe(): Promise<Sdk.ParameterMetadata> {
    const { sdk, client } = await connect();
    const ParameterFilters = [{ Key: 'Name', Option: 'Equals', Values: [`${Name}`] }];
    // A page may be empty and yet not the last.
    for await (const page of sdk.paginateDescribeParameters({ client }, { ParameterFilters }))
      if (page.Parameters?.[0]) return page.Parameters[0];
    throw new Error('it is not listed yet');
  }

  /** What a write must say again, or else it goes back to the account's defaults. */
  async function settingsOf({ Type }: Sdk.Parameter): Promise<Partial<Sdk.PutParameterRequest>> {
    try {
      const { KeyId, Tier, Description, AllowedPattern } = await describe();
      return { Type, KeyId, Tier, Description, AllowedPattern };
    } catch (error) {
      const { name, message } = error as Error;
      if (Type !== 'SecureString' && name === 'AccessDeniedException') return { Type };
      throw new Error(
        `its key and tier could not be read, so it is left as it is (${message}). Allow ssm:DescribeParameters, or try later`,
      );
    }
  }

  return {
    kind: 'ssm',
    name: text,
    async read() {
      if (pause && Date.now() < pause.until) throw pause.error;
      const parameter = await get().catch((error) => {
        const length = Math.min(LONGEST_PAUSE, pause ? 2 * pause.length : FIRST_PAUSE);
        // At random, or all the processes that were throttled together would come back together.
        pause = { until: Date.now() + length * (1 + Math.random() / 2), length, error };
        throw error;
      });
      pause = undefined;
      if (!parameter) warn(`${text} does not exist, so there are no rules until it does`);
      return { content: contentOf(parameter) };
    },
    async write(Value, over) {
      const size = Buffer.byteLength(Value);
      if (size > MAX_BYTES)
        throw new Error(
          `the document has ${size} bytes, and a parameter holds 4,096, or 8,192 in the advanced tier. Shorten it`,
        );
      const old = await get();
      // Parameter Store has no conditional write, so this only narrows the gap.
      if (over && !sameContent(over.content, contentOf(old))) return false;
      const settings = old ? await settingsOf(old) : { Type: 'String' as const };
      const { sdk, client } = await connect();
      await client
        .send(new sdk.PutParameterCommand({ ...settings, Name, Value, Overwrite: true }))
        .catch((error) => Promise.reject(explained(error)));
      return true;
    },
  };
}
