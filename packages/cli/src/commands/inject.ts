import { LINKED } from '@mishap/node/protocols';
import { DEFAULT_FILE } from '@mishap/staging/commands/default-file';
import { type Command, Option } from 'commander';
import { duration, timeLimit } from '../options.ts';

const PROTOCOLS = ['http', 'h2c', ...LINKED.map(({ name }) => name)];

const scenarioOption = () =>
  new Option('-s, --scenario <file>', 'the scenario').default(DEFAULT_FILE);
const IMAGE = "an image built from Mishap's Dockerfile";
const SERVICE_FILE = 'from "gcloud run services describe NAME --format export", or - for stdin';

function kubernetes(parent: Command, description: string): Command {
  return parent
    .command('kubernetes')
    .description(description)
    .requiredOption('--service <name>', 'the Service')
    .option('-n, --namespace <name>', "its namespace (default: the context's)")
    .option('--context <name>', "kubectl's context (default: the current one)")
    .option('--kubeconfig <file>', "kubectl's configuration")
    .addOption(
      new Option('--drain <duration>', 'how long the proxy stays once traffic has left it')
        .argParser(duration)
        .default(5000, '5s'),
    );
}

export function addInject(program: Command): void {
  const inject = program
    .command('inject')
    .description('put the proxy in front of a deployed service');
  const rollback = program.command('rollback').description('undo "mishap inject"');

  kubernetes(inject, "put the proxy in front of a Service's pods for a while, through kubectl")
    .addOption(scenarioOption())
    .option('--image <image>', IMAGE, 'mishap:local')
    .addOption(
      new Option('--for <duration>', 'how long').argParser(timeLimit).default(600_000, '10m'),
    )
    .addOption(
      new Option('--timeout <duration>', 'how long the proxy may take to be ready')
        .argParser(timeLimit)
        .default(120_000, '2m'),
    )
    .addOption(
      new Option('--protocol <name>', 'of every port (default: by its name or number)').choices(
        PROTOCOLS,
      ),
    )
    .option('-y, --yes', 'do not ask')
    .option('--dry-run', 'print the objects, and change nothing')
    .action(async (flags) =>
      (await import('@mishap/staging/deploy/kubernetes/inject')).inject(flags),
    );
  kubernetes(rollback, 'give a Service its own pods back, and delete the proxy').action(
    async (flags) =>
      (await import('@mishap/staging/deploy/kubernetes/rollback')).rollbackCommand(flags),
  );

  inject
    .command('cloud-run')
    .description('print a service file with the proxy in front, for "gcloud run services replace"')
    .argument('<file>', SERVICE_FILE)
    .requiredOption('--image <image>', IMAGE)
    .addOption(scenarioOption())
    .option('--for <duration>', 'end the faults so long from now', timeLimit)
    .action(async (file, flags) =>
      (await import('@mishap/staging/deploy/cloud-run/commands')).inject(file, flags),
    );
  rollback
    .command('cloud-run')
    .description('print a service file without the proxy')
    .argument('<file>', SERVICE_FILE)
    .action(async (file) =>
      (await import('@mishap/staging/deploy/cloud-run/commands')).rollback(file),
    );
}
