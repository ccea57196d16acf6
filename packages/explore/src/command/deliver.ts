import { appendFile } from 'node:fs/promises';
import { say, writeWhole } from '@mishap/node/command';
import { acceptedText } from '../gate/accepted.ts';
import { annotationsOf, isOnGitHub, jobSummaryOf, withoutCommands } from '../gate/github.ts';
import { sarifOf } from '../gate/sarif.ts';
import type { AcceptedDefect, ExploreResults } from './explore-results.ts';
import type { ExploreFlags } from './flags.ts';
import { Refusal } from './refusal.ts';
import { textReport } from './text-report.ts';

/** Makes the HTML report. */
export type Page = (results: ExploreResults) => Promise<string>;

/** `shared` is the same result with only what a file may hold. */
export function print(results: ExploreResults, shared: ExploreResults): void {
  const text = textReport(results);
  console.log(isOnGitHub() ? [withoutCommands(text), ...annotationsOf(shared)].join('\n') : text);
}

export async function writeFiles(
  flags: ExploreFlags,
  results: ExploreResults,
  page: Page,
  /** What stays in the baseline, although it has not shown. */
  kept: readonly AcceptedDefect[],
): Promise<void> {
  const files: [string | undefined, () => string | Promise<string>][] = [
    [flags.json, () => `${JSON.stringify(results, null, 2)}\n`],
    [flags.report, () => page(results)],
    [flags.sarif, () => sarifOf(results)],
    [flags.updateBaseline ? flags.baseline : undefined, () => acceptedText(results.findings, kept)],
  ];
  for (const [path, make] of files) {
    if (!path) continue;
    await writeWhole(path, await make()).catch((error) => {
      throw new Refusal(`cannot write ${path} (${error.code})`);
    });
    say(`wrote ${path}`);
  }
  const summary = isOnGitHub() && process.env.GITHUB_STEP_SUMMARY;
  if (summary)
    await appendFile(summary, jobSummaryOf(results)).catch(({ code }) =>
      say(`cannot write the job summary (${code})`),
    );
}
