import { writeFile } from 'node:fs/promises';
import { type Editor, editorOf, toYaml } from '@mishap/config/internal';
import { type Report, reportPage } from '@mishap/control/internal';
import type { Scenario } from '@mishap/core';
import { isSecretName } from '@mishap/core/internal';
import { audit, type Finding } from '@mishap/testing';
import { foldIds, listDependencies, trafficOf } from '@mishap/traffic';
import { commandLine, withoutSecretWords } from '../command-line.ts';
import type { ScenarioFlags } from '../options.ts';
import { say } from '../terminal.ts';
import type { Ending } from './execute.ts';
import type { Hub } from './hub.ts';
import { withoutRoutine } from './retries.ts';
import { merged, type Unreached } from './unreached.ts';

interface Run {
  hub: Hub;
  words: string[];
  source: string | undefined;
  flags: ScenarioFlags;
  ending: Ending;
  unreached: Unreached[];
}

/** Starts to watch every call, and gives the function that writes the report. */
export async function beginReport(
  chaos: Scenario,
  file: string,
): Promise<(run: Run) => Promise<void>> {
  // A path that cannot be written is better found before the run than after it.
  await writeFile(file, '', { flag: 'a' });
  const editor = editorOf(chaos) as Editor;
  const traffic = trafficOf(chaos);
  traffic.watch(Infinity);
  const start = Date.now();

  return async ({ hub, words, source, flags, ending, unreached }) => {
    const entries = hub.entries();
    const { wasEdited, resetAt } = hub.changes();
    const isNamed = source && editor.follower.source.kind !== 'inline' && !wasEdited;
    const { effects, allowProduction, for: limit } = flags;
    const repeat = [
      ...[
        'mishap',
        'run',
        '--scenario',
        isNamed ? source : 'scenario.yaml',
        '--seed',
        `${chaos.seed}`,
      ],
      ...(effects ? ['--effects', effects] : []),
      ...(limit === undefined ? [] : ['--for', `${limit}ms`]),
      ...(allowProduction ? ['--allow-production'] : []),
      ...['--', ...words],
    ];
    const page = reportPage({
      command: commandLine(withoutSecretWords(words)),
      ending,
      repeat: commandLine(withoutSecretWords(repeat)),
      scenario: {
        name: isNamed ? editor.status.name : undefined,
        text: textOf(editor, !isNamed),
        rules: editor.data.rules.length,
        wasEdited,
      },
      seed: chaos.seed,
      start,
      resetAt,
      end: Date.now(),
      rules: hub.totals(),
      dependencies: listDependencies(traffic.table.snapshot()),
      findings: grouped(audit({ ...chaos, journal: () => withoutRoutine(entries) })),
      // Connections are among the dependencies.
      unreached: merged(unreached.filter(({ connections }) => !connections)),
      entries: entries.toSorted((a, b) => a.time - b.time),
    });
    // The exit code stays the command's own.
    await writeFile(file, page).then(
      () => say(`wrote ${file}`),
      (error) => say(`cannot write ${file} (${error.code})`),
    );
  };
}

function grouped(findings: Finding[]): Report['findings'] {
  const groups = new Map<string, Report['findings'][number]>();
  for (const { kind, message, calls } of findings) {
    const { method, host, port, path = '', operation } = { ...calls[0] };
    const key = [kind, method, host, port, foldIds(path), operation].join(' ');
    const group = groups.get(key) ?? { kind, message, count: 0 };
    groups.set(key, group);
    group.count++;
  }
  return [...groups.values()];
}

/**
 * The scenario for a page that may be shared, without the values that are named like secrets. One that
 * `isToBeSaved` loses its end times too, which a repeat would find past.
 */
function textOf({ data: given }: Editor, isToBeSaved: boolean): string {
  const endless = <T extends object>(part: T) =>
    isToBeSaved ? { ...part, expires: undefined } : part;
  const data = endless({ ...given, rules: given.rules.map(endless) });
  const holders = new WeakSet<object>();
  const json = JSON.stringify(data, function (key, value) {
    if (/^(headers?|query|label|set|trailers)$/.test(key) && Object(value) === value)
      holders.add(value);
    return holders.has(this) && value && isSecretName(key) ? '…' : value;
  });
  return toYaml(JSON.parse(json));
}
