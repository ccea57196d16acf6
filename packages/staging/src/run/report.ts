import { shareableEntry, shareableRuleName } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { audit, type Finding } from '@mishap/explore';
import { merged, say, type Unreached, writeWhole } from '@mishap/node/command';
import type { ScenarioFlags } from '../commands/load.ts';
import { reportPage } from '../control/page.ts';
import type { Report } from '../control/shapes.ts';
import { type Editor, editorOf } from '../documents/editor.ts';
import { listDependencies } from '../traffic/dependencies.ts';
import { trafficOf } from '../traffic/traffic.ts';
import type { Ending } from './execute.ts';
import type { Hub } from './hub.ts';
import { repeatOf } from './repeat.ts';
import { withoutRoutine } from './retries.ts';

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
  const editor = editorOf(chaos) as Editor;
  const traffic = trafficOf(chaos);
  traffic.watch(Infinity);
  const start = Date.now();

  return async ({ hub, words, source, flags, ending, unreached }) => {
    const entries = hub.entries().map(shareableEntry);
    const { whole, ...repeat } = repeatOf(editor, hub.course, { words, source, flags });
    const page = reportPage({
      ...repeat,
      ending,
      seed: chaos.seed,
      start,
      resetAt: hub.resetAt(),
      turns: hub.course.turns,
      end: Date.now(),
      rules: hub.totals().map((rule) => ({ ...rule, name: shareableRuleName(rule.name) })),
      dependencies: listDependencies(traffic.table.snapshot()),
      findings: grouped(audit({ ...chaos, journal: () => withoutRoutine(entries) })),
      // Connections are among the dependencies.
      unreached: merged(unreached.filter(({ connections }) => !connections)),
      entries: entries.toSorted((a, b) => a.time - b.time),
    });
    if (whole)
      say(
        `the report leaves out a part of your command, which may be a secret. To repeat the run:\n  ${whole}`,
      );
    // The exit code stays the command's own.
    await writeWhole(file, page).then(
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
