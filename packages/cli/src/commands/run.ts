import type { RunFlags } from '@mishap/staging/run/run-command';
import type { Command } from 'commander';
import { addControlOptions, addScenarioOptions, outputFile } from '../options.ts';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a Node program unchanged, with faults in its network calls')
    .argument('<command...>', 'the program and its arguments')
    .passThroughOptions()
    .addHelpText(
      'after',
      '\nExample:\n  mishap run --scenario mishap.yaml --report out.html -- npm test',
    );
  addControlOptions(addScenarioOptions(command))
    .option('--report <file>', 'write a report as one HTML file', outputFile)
    .action(async (words: string[], flags: RunFlags) =>
      (await import('@mishap/staging/run/run-command')).run(words, flags),
    );
}
