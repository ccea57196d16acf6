import { writeFile } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { type Dependency, listDependencies, trafficOf } from '@mishap/traffic';
import { type Command, Option } from 'commander';
import { commandLine, withoutSecretWords } from '../command-line.ts';
import { discoverLambdas } from '../discover/lambda.ts';
import { starterFor } from '../discover/starter.ts';
import { table } from '../discover/table.ts';
import { loadFromFlags } from '../load.ts';
import { DEFAULT_FILE } from '../read-file.ts';
import { endAs, runUnder } from '../run/execute.ts';
import { startHub } from '../run/hub.ts';
import { unreachedSummary } from '../run/summary.ts';
import { merged } from '../run/unreached.ts';
import { count, say } from '../terminal.ts';
import { checkNew, writeNew } from '../write-file.ts';

const VERSION = 1;

interface Flags {
  out?: string;
  json?: string;
  lambda?: boolean;
}

export function addDiscover(program: Command): void {
  program
    .command('discover')
    .description('run a Node program with no faults, and list what it calls')
    .argument('[command...]', 'the program and its arguments')
    .passThroughOptions()
    .option(
      '--out <file>',
      'write a scenario with a rule for each, switched off; it never overwrites',
    )
    .option('--json <file>', 'write the list as JSON')
    .addOption(
      new Option(
        '--lambda',
        'list the Lambda functions that follow an SSM parameter instead',
      ).conflicts('out'),
    )
    .addHelpText('after', '\nExample:\n  mishap discover --out mishap.yaml -- npm test')
    .action((words: string[], flags: Flags, command: Command) => {
      if (Boolean(flags.lambda) === words.length > 0)
        command.error('error: give either a command or --lambda');
      return flags.lambda ? listLambdas(flags) : discover(words, flags, command);
    });
}

async function writeJson(file: string, fields: object): Promise<void> {
  await writeFile(file, `${JSON.stringify({ version: VERSION, ...fields }, null, 2)}\n`);
  say(`wrote ${file}`);
}

async function listLambdas({ json }: Flags): Promise<void> {
  const functions = await discoverLambdas();
  if (json) await writeJson(json, { functions });
}

async function discover(words: string[], { out, json }: Flags, command: Command): Promise<void> {
  if (out && json && !relative(out, json))
    command.error('error: --out and --json name the same file');
  if (out) await checkNew(out);
  if (json) await writeFile(json, '', { flag: 'a' });
  // With no rules, production has nothing to fear.
  const settings = { allowProduction: true };
  const chaos = await loadFromFlags('rules: []', settings);
  const traffic = trafficOf(chaos);
  traffic.watch(Infinity);
  const hub = await startHub(chaos, { ...settings, effects: undefined, findsSites: true });
  const { ending, unreached: all } = await runUnder(hub, words);
  await chaos.close();

  const snapshot = traffic.table.snapshot();
  const dependencies = listDependencies(snapshot).map(withShortPlaces);
  // Connections are listed, although no rule names them.
  const unreached = merged(all.filter(({ connections }) => !connections));
  const { omitted } = snapshot;

  if (dependencies.length > 0) console.log(table(dependencies));
  else if (hub.joined() > 0) say('the command made no call');
  if (omitted > 0)
    say(`the table is full, so it leaves out ${count(omitted, 'call')} to other hosts`);
  if (unreached.length > 0)
    console.error(unreachedSummary(unreached, 'their calls are not listed'));
  if (json) await writeJson(json, { dependencies, omitted, unreached });
  if (out && dependencies.length > 0) {
    await writeNew(out, starterFor(dependencies));
    const named = out === DEFAULT_FILE ? [] : ['--scenario', out];
    const next = commandLine([
      'mishap',
      'run',
      ...named,
      '--control',
      '--',
      ...withoutSecretWords(words),
    ]);
    say(
      `wrote ${out}, with ${count(dependencies.length, 'rule')} switched off. Switch one on there, or in the panel:\n  ${next}`,
    );
  } else if (out) say(`${out} was not written`);
  endAs(ending);
}

/** With the places in the working folder relative to it. */
function withShortPlaces(dependency: Dependency): Dependency {
  const here = process.cwd() + sep;
  const endpoints = dependency.endpoints.map((endpoint) => ({
    ...endpoint,
    calledFrom: endpoint.calledFrom?.startsWith(here)
      ? endpoint.calledFrom.slice(here.length)
      : endpoint.calledFrom,
  }));
  return { ...dependency, endpoints };
}
