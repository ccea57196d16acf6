// What GitHub Actions shows on a pull request.
import { randomUUID } from 'node:crypto';
import { printable } from '@mishap/node/command';
import type { Defect, ExploreResults } from '../command/explore-results.ts';
import { faultLabel } from '../command/labels.ts';
import { describeDefect } from './describe.ts';
import { locationOf } from './repository.ts';

export const isOnGitHub = (): boolean => process.env.GITHUB_ACTIONS === 'true';

const asData = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string) => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** The runner takes commands from any line of output, so the users' text is printed while it takes none. */
export function withoutCommands(text: string): string {
  const token = randomUUID();
  return `::stop-commands::${token}\n${text}\n::${token}::`;
}

function annotation(defect: Defect, level: 'error' | 'warning'): string {
  const { file, line, column } = locationOf(defect);
  const text = describeDefect(defect).map(printable).join('\n');
  return `::${level} file=${asProperty(file)},line=${line},col=${column},title=${asProperty(`Mishap: ${defect.verdict}`)}::${asData(text)}`;
}

export const annotationsOf = ({ findings, warnings }: ExploreResults): string[] => [
  ...findings.flatMap((one) => (one.known ? [] : annotation(one, 'error'))),
  ...warnings.flatMap((one) => (one.known ? [] : annotation(one, 'warning'))),
];

/** As entities, no sign means anything to Markdown, and inside `code` nothing becomes a link or a mention. */
const asText = (text: string) =>
  printable(text).replace(/[^\p{L}\p{N} .,/]/gu, (sign) => `&#${sign.codePointAt(0)};`);
const asCode = (text: string | undefined) => (text ? `<code>${asText(text)}</code>` : '');

function tableOf(heading: string, defects: Defect[]): string[] {
  const rows = defects.map((one) => {
    const { file, line } = locationOf(one);
    const cells = [
      asText(one.verdict + (one.known ? ' (known)' : '')),
      asCode(`${file}:${line}`),
      asText(one.message),
      `${asText(faultLabel(one))} on ${asCode(one.call.name)}`,
      asCode(one.test ?? one.endpoint),
    ];
    return `| ${cells.join(' | ')} |`;
  });
  return rows.length > 0
    ? [
        '',
        `| ${heading} | Where | What happened | Fault | Test or endpoint |`,
        '|---|---|---|---|---|',
        ...rows,
      ]
    : [];
}

export function jobSummaryOf({ summary, findings, warnings }: ExploreResults): string {
  const [headline = '', tally = ''] = summary.slice(-2);
  return [
    `## Mishap: ${asText(headline.slice(0, -1))}`,
    ...[...summary.slice(0, -2), tally].flatMap((line) => ['', asText(line)]),
    ...tableOf('Finding', findings),
    ...tableOf('Warning', warnings),
    '',
  ].join('\n');
}
