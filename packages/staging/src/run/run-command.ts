import { resolve } from 'node:path';
import { checkOutputs, misuse, unreachedSummary } from '@mishap/node/command';
import { DEFAULT_FILE, defaultFile } from '../commands/default-file.ts';
import { type ControlFlags, loadFromFlags, type ScenarioFlags } from '../commands/load.ts';
import { serveControl } from '../commands/panel.ts';
import { whyInert } from '../documents/inert.ts';
import { endAs, runUnder } from './execute.ts';
import { startHub } from './hub.ts';
import { summary } from './summary.ts';

export type RunFlags = ScenarioFlags & ControlFlags & { report?: string };

export async function run(words: string[], flags: RunFlags): Promise<void> {
  const source = flags.scenario || defaultFile();
  if (!source && !flags.control)
    misuse(
      `there is no ${DEFAULT_FILE}, so give --scenario, or --control to write rules in the panel`,
    );
  await checkOutputs({ '--report': flags.report }, [source, flags.effects, ...words]);
  const chaos = await loadFromFlags(source ?? 'rules: []', flags);
  const finishReport = flags.report
    ? await (await import('./report.ts')).beginReport(chaos, flags.report)
    : undefined;
  const hub = await startHub(chaos, {
    effects: flags.effects && resolve(flags.effects),
    allowProduction: flags.allowProduction,
  });
  const control = await serveControl(chaos, flags);

  const { ending, unreached } = await runUnder(hub, words);
  await Promise.all([control?.close(), chaos.close()]);

  console.error(summary(chaos.seed, hub.totals()));
  const told = process.env.MISHAP && whyInert(chaos);
  if (told) console.error(`mishap: faults were off, because of ${told}`);
  // An inert process has said so itself, unless it was told to be.
  const unsaid = unreached.filter(({ isInert }) => !isInert);
  if (unsaid.length > 0) console.error(unreachedSummary(unsaid));
  await finishReport?.({ hub, words, source, flags, ending, unreached });
  endAs(ending);
}
