import type { Scenario } from '@mishap/core';
import { say, untilStopped } from '@mishap/node/command';
import { load } from '../documents/load-scenario.ts';
import { importEffects } from './effects-module.ts';
import type { ControlFlags } from './load.ts';

export async function serveControl(
  chaos: Scenario,
  flags: ControlFlags,
): Promise<{ close(): Promise<void> } | undefined> {
  if (!flags.control) return undefined;
  const { startControl } = await import('../control/start-control.ts');
  const token = process.env.MISHAP_TOKEN || undefined;
  const control = await startControl(chaos, {
    port: flags.controlPort,
    host: flags.controlHost,
    allowedHosts: flags.allowHost,
    token,
  });
  // A token that was given is a secret that must stay out of logs.
  say(`control panel at ${token ? control.url : control.panelUrl}`);
  return control;
}

export interface PanelFlags {
  port?: number;
  host?: string;
  allowHost?: string[];
  effects?: string;
}

export async function panel(source: string, flags: PanelFlags): Promise<void> {
  const { port: controlPort, host: controlHost, allowHost } = flags;
  const effects = await importEffects(flags.effects);
  // It makes no calls itself, so production has nothing to fear from it.
  const chaos = await load(source, { watch: true, allowProduction: true, effects }, true);
  const control = await serveControl(chaos, { control: true, controlPort, controlHost, allowHost });
  await untilStopped(() => Promise.all([control?.close(), chaos.close()]));
}
