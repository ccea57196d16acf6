// For `node --import mishap/register`. This is the one module that patches on import.
import type { Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import { patchHttp2 } from '@mishap/http2';
import { patchDns, patchNet } from '@mishap/net';
import { patchHttp } from '@mishap/node';
import { patchUndici } from '@mishap/undici/internal';
import { CHANNEL, EXPLORING } from './run/channel.ts';

const REGISTERED = Symbol.for('mishap.registered');

/** Each way loads only its own code, since every process of a run pays for it. */
async function findScenario(address: string | undefined): Promise<Scenario | undefined> {
  if (!address) return (await import('./run/standalone.ts')).standalone();
  if (!address.startsWith(EXPLORING)) return (await import('./run/join.ts')).joinRun(address);
  return (await import('./explore/probe/probe.ts')).startProbe(address);
}

// Two copies of Mishap may both be imported.
if (!(REGISTERED in globalThis)) {
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  const chaos = await findScenario(process.env[CHANNEL]).catch((error) => {
    console.error(`mishap: ${error.message}`);
    process.exit(1);
  });
  if (chaos) {
    // An app may set NODE_ENV itself, as `next start` does.
    internalsOf(chaos).watchEnvironment();
    patchNet(chaos);
    patchDns(chaos);
    patchHttp(chaos);
    patchHttp2(chaos);
    patchUndici(chaos);
  }
}
