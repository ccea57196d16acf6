// For `node --import mishap/register`. This is the one module that patches on import.
import { loadScenario } from '@mishap/config';
import type { Scenario } from '@mishap/core';
import { internalsOf, warn } from '@mishap/core/internal';
import { patchHttp } from '@mishap/node';
import { patchUndici } from '@mishap/undici/internal';
import { importEffects } from './effects-module.ts';
import { namingProduction } from './production.ts';
import { CHANNEL } from './run/channel.ts';
import { joinRun } from './run/join.ts';
import { summary } from './run/summary.ts';

const REGISTERED = Symbol.for('mishap.registered');

async function standalone(): Promise<Scenario | undefined> {
  if (!process.env.MISHAP_SCENARIO) {
    warn('mishap/register has no scenario; set MISHAP_SCENARIO to a file, a URL or a document');
    return undefined;
  }
  const chaos = await loadScenario(undefined, {
    watch: true,
    effects: await importEffects(process.env.MISHAP_EFFECTS),
    ...namingProduction(''),
  });
  // So that child processes, which draw from it, repeat with the seed that is printed.
  process.env.MISHAP_SEED ||= `${chaos.seed}`;
  // Said now too, since a process that a signal ends prints no summary.
  warn(`injecting with seed ${chaos.seed}`);
  process.on('exit', () => console.error(summary(chaos.seed, chaos.stats())));
  return chaos;
}

// Two copies of Mishap may both be imported.
if (!(REGISTERED in globalThis)) {
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  const address = process.env[CHANNEL];
  const chaos = await (address ? joinRun(address) : standalone()).catch((error) => {
    console.error(`mishap: ${error.message}`);
    process.exit(1);
  });
  if (chaos) {
    // An app may set NODE_ENV itself, as `next start` does.
    internalsOf(chaos).watchEnvironment();
    patchHttp(chaos);
    patchUndici(chaos);
  }
}
