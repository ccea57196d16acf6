import { count, printable } from '@mishap/node/command';
import stringWidth from 'string-width';
import textTable from 'text-table';
import type { Dependency, EndpointSummary, Figures } from '../traffic/dependencies.ts';
import { kindOf, milliseconds, nameEndpoint } from '../traffic/labels.ts';

/** Of each dependency, the most called. The JSON has them all. */
const SHOWN = 12;
const WIDEST = 60;

export const busiest = (endpoints: readonly EndpointSummary[]): EndpointSummary[] => {
  const kept = new Set(endpoints.toSorted((a, b) => b.calls - a.calls).slice(0, SHOWN));
  return endpoints.filter((endpoint) => kept.has(endpoint));
};

function failures({ calls, failed, unanswered }: Figures, error?: string): string {
  const share = (n: number) => (n === calls ? 'all' : n);
  return [
    failed && `${share(failed)} failed${error ? ` (${error})` : ''}`,
    unanswered && `${share(unanswered)} never answered`,
  ]
    .filter(Boolean)
    .join(', ');
}

function rowsOf(dependency: Dependency): string[][] {
  const { protocol, name, endpoints, error } = dependency;
  const figures = ({ calls, median }: Figures) => [`${calls}`, milliseconds(median)];
  const shown = busiest(endpoints);
  const more = endpoints.length - shown.length;
  return [
    [`${kindOf(dependency)} ${name}`, ...figures(dependency), failures(dependency, error)],
    ...shown.map((endpoint) => [
      `  ${nameEndpoint(protocol, endpoint)}`,
      ...figures(endpoint),
      [endpoint.calledFrom, endpoints.length > 1 && failures(endpoint)].filter(Boolean).join(', '),
    ]),
    ...(more > 0 ? [[`  and ${count(more, 'other endpoint')}`]] : []),
  ];
}

/** The dependencies, each with its endpoints below it. */
export function table(dependencies: readonly Dependency[]): string {
  const cut = (text: string) => (text.length > WIDEST ? `${text.slice(0, WIDEST - 1)}…` : text);
  const rows = [
    ['Dependency', 'Calls', 'Typical', 'Called from'],
    ...dependencies.flatMap(rowsOf),
  ].map(([name = '', ...rest]) => [cut(printable(name)), ...rest.map(printable)]);
  return textTable(rows, { align: ['l', 'r', 'r'], stringLength: stringWidth });
}
