import type { ExperimentFlags } from '@mishap/staging/experiment/experiment-command';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  duration,
  effectsOption,
  httpUrl,
  outputFile,
  shellCommand,
  timeLimit,
} from '../options.ts';

function phaseLength(text: string): number {
  const ms = timeLimit(text);
  if (ms >= 1000 && ms <= 86_400_000) return ms;
  throw new InvalidArgumentError('It must be from 1s to 24h.');
}

function lease(text: string): number {
  if (duration(text) >= 1000) return duration(text);
  throw new InvalidArgumentError('It must be 1s or more.');
}

const phase = (flag: string, description: string, usual: string) =>
  new Option(`${flag} <duration>`, description)
    .argParser(phaseLength)
    .default(phaseLength(usual), usual);

export function addExperiment(program: Command): void {
  program
    .command('experiment')
    .description('inject faults into a service, and say whether its expectations held')
    .argument('[traffic...]', 'a command that sends requests; it is run again whenever it ends')
    .passThroughOptions()
    .option(
      '-s, --scenario <file>',
      'the rules, and under "expect" what must hold (default: mishap.yaml)',
    )
    .option('--serve <command>', 'a shell command that starts the service', shellCommand)
    .option('--ready <url>', 'the service is ready once this answers with success', httpUrl)
    .option('--fleet <url>', 'in place of --serve: the Redis that running replicas follow')
    .addOption(phase('--before', 'how long to measure without faults', '30s'))
    .addOption(phase('--for', 'how long the faults last, unless something breaks', '2m'))
    .addOption(phase('--recover', 'how long the service gets to recover', '1m'))
    .option('--json <file>', 'write the results as JSON', outputFile)
    .option('--report <file>', 'write the results as one HTML file', outputFile)
    .option(
      '--lease <duration>',
      "how soon a fleet's faults end if this command dies (default: 10s)",
      lease,
    )
    .addOption(effectsOption())
    .option('--allow-production', 'inject even with NODE_ENV=production')
    .addHelpText(
      'after',
      "\nExamples:\n  mishap experiment --serve 'npm start' -- ./load.sh\n  mishap experiment --fleet redis://redis:6379 --report out.html\n\nIt exits with 0 for held, 1 for broke or not recovered, and 2 for inconclusive.",
    )
    .action(async (words: string[], flags: ExperimentFlags) => {
      const { experimentCommand } = await import('@mishap/staging/experiment/experiment-command');
      process.exitCode = await experimentCommand(words, flags);
    });
}
