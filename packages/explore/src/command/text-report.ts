import { styleText } from 'node:util';
import { printable } from '@mishap/node/command';
import stringWidth from 'string-width';
import table from 'text-table';
import type { Defect, ExploreResults, MapCell, ServiceMap } from './explore-results.ts';
import { afterText, alsoText, callsText, faultLabel, impactText } from './labels.ts';

const MAX_OTHER_CALLS = 3;

function findingBlock(finding: Defect): string {
  const rows = {
    error: finding.error,
    output: finding.excerpt,
    fault: `${faultLabel(finding)}: ${finding.meaning}`,
    endpoint: finding.endpoint,
    call: finding.call.name,
    after: afterText(finding.after),
    test: finding.test,
    'your line': finding.calledFrom,
    'at fault': finding.lineAtFault,
    'in library': finding.inLibrary,
    'also under': alsoText(finding, MAX_OTHER_CALLS),
  };
  return [
    `${styleText('red', finding.verdict)}: ${finding.message}`,
    ...Object.entries(rows).flatMap(([name, text]) =>
      text ? `  ${styleText('dim', name.padEnd(10))}  ${printable(text)}` : [],
    ),
    // It is to be pasted, so it keeps its newlines.
    `  ${styleText('dim', 'replay'.padEnd(10))}  ${finding.replayCommand}`,
  ].join('\n');
}

function warningLine(warning: Defect): string {
  const { verdict, call, after = [], message, error, excerpt } = warning;
  const place = (verdict !== 'no-timeout' && warning.lineAtFault) || warning.calledFrom;
  const faults = [faultLabel(warning), ...after.map((one) => `${one.fault} on ${one.call}`)].join(
    ' after ',
  );
  const text = `${warning.endpoint ? `${warning.endpoint}, by ` : ''}${call.name} under ${faults}${place ? `, ${place}` : ''}. ${error ?? message}${excerpt ? ` ${excerpt}` : ''}`;
  return `  ${styleText('yellow', verdict)}: ${printable(text)}`;
}

const TONES = {
  unaffected: 'green',
  degraded: 'cyan',
  fails: 'reset',
  hangs: 'yellow',
  'stays down': 'red',
  dies: 'red',
} as const;

/** Each cell has the worst that happens, and beneath it the rest. */
function mapTable({ dependencies, endpoints }: ServiceMap): string {
  const linesOf = (cell: MapCell | null) => {
    if (!cell) return [styleText('dim', '·')];
    const [worst, ...rest] = cell.impacts.filter(({ kind }, i) => i === 0 || kind !== 'unaffected');
    const more = [...rest.map((one) => `or ${impactText(one)}`), callsText(cell)].filter(Boolean);
    return [
      worst ? styleText(TONES[worst.kind], impactText(worst)) : '',
      ...more.map((text) => styleText('dim', text)),
    ];
  };
  const rows = endpoints.flatMap(({ name, cells }) => {
    const columns = [[printable(name)], ...cells.map(linesOf)];
    const height = Math.max(...columns.map(({ length }) => length));
    return Array.from({ length: height }, (_, line) => columns.map((lines) => lines[line] ?? ''));
  });
  const head = [
    [
      styleText('bold', 'When this fails:'),
      ...dependencies.map(({ protocol }) => styleText('bold', protocol)),
    ],
    ['', ...dependencies.map(({ address }) => styleText('dim', printable(address)))],
  ];
  return table([...head, ...rows], { hsep: '   ', stringLength: stringWidth });
}

function summary({ summary: lines }: ExploreResults): string {
  const [headline = '', tally] = lines.slice(-2);
  return [...lines.slice(0, -2).map(printable), `${styleText('bold', headline)} ${tally}`].join(
    '\n',
  );
}

const listed = (heading: string, defects: Defect[]) =>
  defects.length > 0 ? [[heading, ...defects.map(warningLine)].join('\n')] : [];

/** One block for each finding, then the warnings and the counts. */
export function textReport(results: ExploreResults): string {
  const { findings, warnings } = results;
  return [
    ...findings.filter(({ known }) => !known).map(findingBlock),
    ...listed(
      'Known findings',
      findings.filter(({ known }) => known),
    ),
    ...listed('Warnings', warnings),
    ...(results.map ? [mapTable(results.map)] : []),
    summary(results),
  ].join('\n\n');
}
