// One result from the JSON files of several shards.
import type { Defect, ExploreResults, MapCell, ServiceMap } from '../command/explore-results.ts';
import { faultLabel } from '../command/labels.ts';
import { Refusal } from '../command/refusal.ts';
import { summaryOf } from '../command/summary.ts';
import { severityOf } from '../verdicts/impact.ts';
import { idOf } from './ids.ts';
import { readVersioned } from './read-json.ts';

const FIX = 'Give --merge the files that mishap explore --json wrote';
const NO_REACH = {
  tests: 0,
  mocked: 0,
  intoApp: 0,
  unanswered: 0,
  unsteady: 0,
  background: 0,
  unheld: [],
};

async function readResults(file: string): Promise<ExploreResults> {
  const read = (await readVersioned(
    file,
    'the file',
    'findings',
    FIX,
  )) as unknown as ExploreResults;
  const { findings, warnings, grid, counts, unreached, refusedHosts } = read;
  const isDefect = (one: Defect) =>
    [one?.verdict, one?.message, one?.call?.path].every((text) => typeof text === 'string') &&
    Array.isArray(one.also);
  if (
    ![warnings, grid, unreached, refusedHosts].every(Array.isArray) ||
    !Number.isInteger(counts?.tried) ||
    ![...findings, ...warnings].every(isDefect)
  )
    throw new Refusal(`the file ${file} is not the whole result of an exploration. ${FIX}`);
  const named = (defects: Defect[]) => defects.map((one) => ({ ...one, id: one.id ?? idOf(one) }));
  return {
    ...read,
    reach: { ...NO_REACH, ...read.reach },
    findings: named(findings),
    warnings: named(warnings),
  };
}

/** A missing shard would make its findings look mended. */
function checkShards(all: ExploreResults[], files: readonly string[]): void {
  const count = all[0]?.shard?.of;
  const odd = all.findIndex(({ shard }) => shard?.of !== count);
  if (odd >= 0)
    throw new Refusal(
      `${files[0]} and ${files[odd]} are not shards of one split. Give each the same N in --shard I/N`,
    );
  for (let index = 1; index <= (count ?? 0); index++) {
    const holders = files.filter((_, i) => all[i]?.shard?.index === index);
    if (holders.length === 0)
      throw new Refusal(`shard ${index}/${count} is missing. Give --merge the file of each shard`);
    if (holders.length > 1)
      throw new Refusal(
        `${holders.join(' and ')} are both shard ${index}/${count}. Give --merge each shard once`,
      );
  }
}

function mergeDefects(defects: Defect[]): Defect[] {
  const byId = new Map<string, Defect>();
  for (const one of defects) {
    const first = byId.get(one.id);
    byId.set(
      one.id,
      first
        ? {
            ...first,
            also: [...first.also, { fault: faultLabel(one), call: one.call.name }, ...one.also],
          }
        : one,
    );
  }
  return [...byId.values()];
}

const distinct = <T>(items: T[]): T[] => [
  ...new Map(items.map((one) => [JSON.stringify(one), one])).values(),
];

function mergeCells(cells: MapCell[]): MapCell | null {
  const all = cells.flatMap(({ impacts }) => impacts);
  const impacts = distinct(all.map((one) => ({ ...one, faults: [] }))).map((one) => ({
    ...one,
    faults: distinct(
      all.flatMap(({ kind, detail, faults }) =>
        kind === one.kind && detail === one.detail ? faults : [],
      ),
    ),
  }));
  const most = (key: 'usualCalls' | 'mostCalls') => Math.max(...cells.map((cell) => cell[key]));
  return cells.length > 0
    ? {
        impacts: impacts.sort((a, b) => severityOf(b) - severityOf(a)),
        usualCalls: most('usualCalls'),
        mostCalls: most('mostCalls'),
      }
    : null;
}

function mergeMaps(maps: ServiceMap[]): ServiceMap | undefined {
  const dependencies = distinct(maps.flatMap((map) => map.dependencies));
  const cellsAt = (name: string, address: string) =>
    maps.flatMap(
      (map) =>
        map.endpoints.find((one) => one.name === name)?.cells[
          map.dependencies.findIndex((one) => one.address === address)
        ] ?? [],
    );
  const names = distinct(maps.flatMap(({ endpoints }) => endpoints.map(({ name }) => name)));
  const endpoints = names.map((name) => ({
    name,
    cells: dependencies.map(({ address }) => mergeCells(cellsAt(name, address))),
  }));
  return maps.length > 0 ? { dependencies, endpoints } : undefined;
}

export async function mergeFiles(files: readonly string[]): Promise<ExploreResults> {
  const all: ExploreResults[] = [];
  for (const file of files) all.push(await readResults(file));
  checkShards(all, files);
  const first = all[0] as ExploreResults;
  const sum = (of: (one: ExploreResults) => number | undefined) =>
    all.reduce((total, one) => total + (of(one) ?? 0), 0);
  const counts = Object.fromEntries(
    (
      [
        'calls',
        'tried',
        'coped',
        'degraded',
        'failedCleanly',
        'notFired',
        'untried',
        'runs',
      ] as const
    ).map((key) => [key, sum((one) => one.counts[key])]),
  ) as ExploreResults['counts'];
  const reach = Object.fromEntries(
    (['tests', 'mocked', 'intoApp', 'unanswered', 'unsteady', 'background'] as const).map((key) => [
      key,
      sum((one) => one.reach[key]),
    ]),
  );
  const merged = {
    ...first,
    shard: undefined,
    command: distinct(all.map(({ command }) => command)).join('; '),
    map: mergeMaps(all.flatMap(({ map }) => map ?? [])),
    findings: mergeDefects(all.flatMap(({ findings }) => findings)),
    warnings: mergeDefects(all.flatMap(({ warnings }) => warnings)),
    // Each shard has reached all the calls, and has failed its own.
    counts: first.shard ? { ...counts, calls: first.counts.calls } : counts,
    reach: {
      ...first.reach,
      ...(!first.shard && reach),
      unheld: distinct(all.flatMap((one) => one.reach.unheld)),
    },
    complete: all.every(({ complete }) => complete),
    duration: Math.max(...all.map(({ duration }) => duration)),
    grid: all.flatMap(({ grid }) => grid),
    unreached: distinct(all.flatMap(({ unreached }) => unreached)),
    refusedHosts: distinct(all.flatMap(({ refusedHosts }) => refusedHosts)),
  };
  return { ...merged, summary: summaryOf(merged) };
}
