import { writeFile } from 'node:fs/promises';
import {
  LEFT_OUT,
  shareableDocument,
  shareableEntry,
  shareableRuleName,
  shareableText,
} from '@mishap/adapter';
import { type Editor, editorOf, toYaml } from '@mishap/config/internal';
import { type Report, reportPage } from '@mishap/control/internal';
import type { Scenario } from '@mishap/core';
import { audit, type Finding } from '@mishap/testing';
import { listDependencies, trafficOf } from '@mishap/traffic';
import { commandLine, sharedCommand } from '../command-line.ts';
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
    const entries = hub.entries().map(shareableEntry);
    const [{ wasEdited, turns }, resetAt] = [hub.course, hub.resetAt()];
    const { kind } = editor.follower.source;
    // A URL may hold a credential.
    const isHarmless =
      kind === 'file' || (kind !== 'inline' && shareableText(`${source}`) === source);
    const isNamed = source && isHarmless && !wasEdited;
    const command = sharedCommand(words);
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
      '--',
    ];
    const page = reportPage({
      command: command.shown,
      ending,
      repeat: `${commandLine(repeat)} ${command.toRun}`,
      scenario: {
        name: isNamed ? editor.status.name : undefined,
        text: textOf(editor, !isNamed),
        rules: editor.data.rules.length,
        wasEdited,
      },
      seed: chaos.seed,
      start,
      resetAt,
      turns,
      end: Date.now(),
      rules: hub.totals().map((rule) => ({ ...rule, name: shareableRuleName(rule.name) })),
      dependencies: listDependencies(traffic.table.snapshot()),
      findings: grouped(audit({ ...chaos, journal: () => withoutRoutine(entries) })),
      // Connections are among the dependencies.
      unreached: merged(unreached.filter(({ connections }) => !connections)),
      entries: entries.toSorted((a, b) => a.time - b.time),
    });
    if (!command.isWhole)
      say(
        `the report leaves out a part of your command, which may be a secret. To repeat the run:\n  ${commandLine([...repeat, ...words])}`,
      );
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
    const key = [kind, method, host, port, path, operation].join(' ');
    const group = groups.get(key) ?? { kind, message, count: 0 };
    groups.set(key, group);
    group.count++;
  }
  return [...groups.values()];
}

/**
 * The scenario for a page that may be shared, without what may be a secret. One that
 * `isToBeSaved` loses its end times too, which a repeat would find past.
 */
function textOf({ data: given }: Editor, isToBeSaved: boolean): string {
  const endless = <T extends object>(part: T) =>
    isToBeSaved ? { ...part, expires: undefined } : part;
  const data = endless({ ...given, rules: given.rules.map(endless) });
  const text = toYaml(shareableDocument(data));
  return text === toYaml(data)
    ? text
    : `# Each ${LEFT_OUT} stands for a value that may be a secret. Put those back before you run this.\n${text}`;
}
