import { sep } from 'node:path';
import {
  checkNew,
  checkOutputs,
  commandLine,
  count,
  merged,
  say,
  unreachedSummary,
  writeNew,
  writeWhole,
} from '@mishap/node/command';
import { DEFAULT_FILE } from '../commands/default-file.ts';
import { loadFromFlags } from '../commands/load.ts';
import { endAs, runUnder } from '../run/execute.ts';
import { startHub } from '../run/hub.ts';
import { type Dependency, listDependencies } from '../traffic/dependencies.ts';
import { trafficOf } from '../traffic/traffic.ts';
import { discoverLambdas } from './lambda.ts';
import { starterFor } from './starter.ts';
import { table } from './table.ts';

const VERSION = 1;

export interface DiscoverFlags {
  out?: string;
  json?: string;
  lambda?: boolean;
}

async function writeJson(file: string, fields: object): Promise<void> {
  await writeWhole(file, `${JSON.stringify({ version: VERSION, ...fields }, null, 2)}\n`);
  say(`wrote ${file}`);
}

export async function listLambdas({ json }: DiscoverFlags): Promise<void> {
  await checkOutputs({ '--json': json }, []);
  const functions = await discoverLambdas();
  if (json) await writeJson(json, { functions });
}

export async function discover(words: string[], { out, json }: DiscoverFlags): Promise<void> {
  if (out) await checkNew(out);
  await checkOutputs({ '--out': out, '--json': json }, words);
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
    const next = commandLine(['mishap', 'run', ...named, '--control', '--', ...words]);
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
