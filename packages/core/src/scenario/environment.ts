import { endpointOf, type HostAndPort } from '../call/target.ts';
import { refuse, show } from '../checks/arguments.ts';
import { warn } from '../checks/warn.ts';

declare const process: { env: Record<string, string | undefined> };

/** Browsers have no `process`, and Deno throws without `--allow-env`. */
function read(variable: () => string | undefined): string {
  try {
    return variable()?.trim() ?? '';
  } catch {
    return '';
  }
}

// Spelled out in full, so that bundlers replace it in browser builds.
export const isProduction = (): boolean => read(() => process.env.NODE_ENV) === 'production';

/** `option` is the name by which the user allows production. With `false`, nothing is said. */
export function environmentAllows(
  allowProduction: boolean | undefined,
  option: string | false = 'allowProduction',
): boolean {
  const mode = read(() => process.env.MISHAP);
  if (/^(on|true|1)$/i.test(mode)) return true;
  if (mode) {
    // A mistyped kill switch must neither inject nor stop the app.
    if (option !== false && !/^(off|false|0)$/i.test(mode))
      warn(`MISHAP=${show(mode)} is not on or off; taken as off`);
    return false;
  }
  if (allowProduction === true || !isProduction()) return true;
  if (option !== false)
    warn(
      `inert with NODE_ENV=production; set MISHAP=on${option && ` or ${option}`} to inject faults`,
    );
  return false;
}

/**
 * Tells the calls with which a Lambda's runtime fetches each event and hands in its result. They are
 * not the program's, and a fault in one would end the sandbox.
 */
export function platformCalls(): ((call: { endpoint: HostAndPort }) => boolean) | undefined {
  const address = read(() => process.env.AWS_LAMBDA_RUNTIME_API);
  if (!address) return undefined;
  const { host, port } = endpointOf(`http://${address}/`);
  return ({ endpoint }) => endpoint.port === port && endpoint.host === host;
}

export function environmentSeed(): number | undefined {
  const text = read(() => process.env.MISHAP_SEED);
  if (!text) return undefined;
  if (!Number.isSafeInteger(+text)) refuse('scenario', 'MISHAP_SEED', 'a whole number', text);
  return +text;
}
