// For `node --import mishap/register`. This is the one module that patches on import.
import type { Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import { CHANNEL, EXPLORING, exitWhenIdle } from '@mishap/node/command';
import { applyToDns, applyToHttp, applyToHttp2, applyToNet } from '@mishap/node/internal';
import { joinRun } from '@mishap/staging/run/join';
import { patchUndici } from '@mishap/undici/patch-undici';

const REGISTERED = Symbol.for('mishap.registered');

/** Every process of a run pays for what is loaded here, so the parser and the probe wait to be asked for. */
async function findScenario(address: string | undefined): Promise<Scenario | undefined> {
  if (!address) return (await import('@mishap/staging/run/standalone')).standalone();
  if (!address.startsWith(EXPLORING)) return joinRun(address);
  return (await import('@mishap/explore/probe/probe')).startProbe(address);
}

// Two copies of Mishap may both be imported.
if (!(REGISTERED in globalThis)) {
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  const chaos = await findScenario(process.env[CHANNEL]).catch((error) => {
    console.error(`mishap: ${error.message}`);
    return exitWhenIdle(1);
  });
  if (chaos) {
    // An app may set NODE_ENV itself, as `next start` does.
    internalsOf(chaos).watchEnvironment();
    applyToNet(chaos);
    applyToDns(chaos);
    applyToHttp(chaos);
    applyToHttp2(chaos);
    patchUndici(chaos);
  }
}
