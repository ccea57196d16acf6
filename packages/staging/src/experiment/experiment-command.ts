import { constants } from 'node:os';
import { checkOutputs, misuse, printable, say, writeWhole } from '@mishap/node/command';
import { DEFAULT_FILE, defaultFile } from '../commands/default-file.ts';
import { importEffects } from '../commands/effects-module.ts';
import { loadFromFlags, type ScenarioFlags } from '../commands/load.ts';
import { experimentPage } from '../control/page.ts';
import { followerOf } from '../documents/follower-of.ts';
import { load } from '../documents/load-scenario.ts';
import type { Parsed } from '../documents/parse.ts';
import { hasExpired, isOn } from '../documents/rules/data.ts';
import type { Follower } from '../sources/follower.ts';
import { openSource } from '../sources/open-source.ts';
import { type Arena, Obstacle } from './arena.ts';
import { resultsOf } from './conclude.ts';
import { conduct } from './conduct.ts';
import { showFigures } from './figures.ts';
import { openFleet } from './fleet-arena.ts';
import { openService, type ServiceArena } from './service-arena.ts';

export interface ExperimentFlags extends Omit<ScenarioFlags, 'for' | 'seed'> {
  serve?: string;
  ready?: string;
  fleet?: string;
  before: number;
  for: number;
  recover: number;
  json?: string;
  report?: string;
}

const CODES = { held: 0, broke: 1, 'not-recovered': 1, inconclusive: 2 };
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LEASE = 10_000;

/** Gives the exit code. */
export async function experimentCommand(words: string[], flags: ExperimentFlags): Promise<number> {
  const { serve, fleet, ready, json, report } = flags;
  if (!serve === !fleet) misuse("give either --serve 'npm start' or --fleet redis://redis:6379");
  if (serve && words.length === 0) misuse('name the command that sends the traffic, after --');
  if (fleet && (words.length > 0 || ready))
    misuse(`a fleet has its own traffic, so leave out ${ready ? '--ready' : 'the command'}`);
  if (fleet && !/^rediss?:\/\//.test(fleet))
    misuse('--fleet must be the Redis URL that the replicas follow, like redis://redis:6379');
  const source =
    flags.scenario || defaultFile() || misuse(`there is no ${DEFAULT_FILE}, so give --scenario`);
  await checkOutputs({ '--json': json, '--report': report }, [source, flags.effects, ...words]);
  // What was begun is undone in the reverse order.
  const undo: (() => unknown)[] = [];
  try {
    return await experiment(source, words, flags, undo);
  } catch (error) {
    // Any failure is a 2, since 1 would say that the service broke.
    say((error as Error).message || `${Object(error).code}`);
    return 2;
  } finally {
    for (const step of undo.reverse()) await step();
  }
}

function checked(follower: Follower): Parsed {
  const { live, source, unreachable, rejected } = follower;
  const { parsed, data } = live;
  const problem = unreachable ?? rejected;
  if (!parsed) throw new Obstacle(problem ?? `${source.name} has no scenario`);
  if (!data.expect)
    throw new Obstacle(
      `${source.name} does not say what must hold. Add, for example:\nexpect:\n  - match: POST /checkout\n    p99: 1s\n    errors: 1%`,
    );
  if (data.enabled === false || hasExpired(data) || !data.rules.some(isOn))
    throw new Obstacle(
      `${source.name} is stopped, has expired or has no rule that is on, so no fault would fire`,
    );
  return parsed;
}

async function experiment(
  source: string,
  words: string[],
  flags: ExperimentFlags,
  undo: (() => unknown)[],
): Promise<number> {
  const { serve, fleet = '', lease = LEASE, before, for: faults, recover, ...rest } = flags;
  const controller = new AbortController();
  const { signal } = controller;
  for (const name of SIGNALS) process.on(name, () => controller.abort(name));
  const chaos = serve
    ? await loadFromFlags(source, { ...rest, lease })
    : await load(source, { effects: await importEffects(flags.effects) }, true);
  undo.push(chaos.close);
  const { text, data } = checked(followerOf(chaos) as Follower);

  let arena: Arena & Partial<ServiceArena>;
  if (serve) arena = await openService(chaos, { ...rest, serve }, words, signal);
  else {
    const store = openSource(fleet, Math.min(lease / 2, 5000));
    // Its connection keeps no process alive.
    const timer = setInterval(() => {}, LEASE);
    undo.push(
      () => clearInterval(timer),
      () => store.close?.(),
    );
    arena = await openFleet(store, text, lease).catch((error) => {
      throw error instanceof Obstacle
        ? error
        : new Obstacle(`cannot use ${store.name}: ${error.message || error.code}`);
    });
  }
  undo.push(arena.close);

  const durations = { before, faults, recovery: recover };
  const figures = showFigures(durations);
  const happening = await conduct(arena, data.expect ?? [], durations, {
    signal,
    onLook: figures.onLook,
  }).finally(figures.end);
  const results = resultsOf(data, arena.ledger, happening);
  const traffic = results.phases[0]?.requests === 0 && arena.trafficEnding?.();
  if (traffic) say(traffic);
  await undo.pop()?.();
  for (const [file, content] of [
    [flags.json, () => `${JSON.stringify(results, null, 2)}\n`],
    [flags.report, () => experimentPage(results)],
  ] as const)
    if (file)
      await writeWhole(file, content()).then(
        () => say(`wrote ${file}`),
        ({ code }) => say(`cannot write ${file} (${code})`),
      );
  console.log(printable(results.sentence));
  return signal.aborted
    ? 128 + constants.signals[signal.reason as NodeJS.Signals]
    : CODES[results.verdict];
}
