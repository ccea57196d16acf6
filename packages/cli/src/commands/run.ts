import { resolve } from 'node:path';
import type { Command } from 'commander';
import { loadFromFlags } from '../load.ts';
import {
  addControlOptions,
  addScenarioOptions,
  type ControlFlags,
  type ScenarioFlags,
  serveControl,
} from '../options.ts';
import { DEFAULT_FILE, defaultFile } from '../read-file.ts';
import { endAs, runUnder } from '../run/execute.ts';
import { startHub } from '../run/hub.ts';
import { summary, unreachedSummary } from '../run/summary.ts';

type Flags = ScenarioFlags & ControlFlags & { report?: string };

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description(
      'run a Node program unchanged, with faults in its HTTP, TCP, Redis, Postgres and DNS calls',
    )
    .argument('<command...>', 'the program and its arguments')
    .passThroughOptions()
    .addHelpText(
      'after',
      '\nExample:\n  mishap run --scenario mishap.yaml --report out.html -- npm test',
    );
  addControlOptions(addScenarioOptions(command))
    .option('--report <file>', 'write a report as one HTML file')
    .action(run);
}

async function run(words: string[], flags: Flags, command: Command): Promise<void> {
  const source = flags.scenario || defaultFile();
  if (!source && !flags.control)
    command.error(
      `error: there is no ${DEFAULT_FILE}, so give --scenario, or --control to write rules in the panel`,
    );
  const chaos = await loadFromFlags(source ?? 'rules: []', flags);
  const finishReport = flags.report
    ? await (await import('../run/report.ts')).beginReport(chaos, flags.report)
    : undefined;
  const hub = await startHub(chaos, {
    effects: flags.effects && resolve(flags.effects),
    allowProduction: flags.allowProduction,
  });
  const control = await serveControl(chaos, flags);

  const { ending, unreached } = await runUnder(hub, words);
  await Promise.all([control?.close(), chaos.close()]);

  console.error(summary(chaos.seed, hub.totals()));
  // An inert process has said so itself, unless it was told to be.
  const unsaid = unreached.filter(({ isInert }) => !isInert);
  if (unsaid.length > 0) console.error(unreachedSummary(unsaid));
  await finishReport?.({ hub, words, source, flags, ending, unreached });
  endAs(ending);
}
