import { shareableEntry, shareableRuleName } from '@mishap/adapter';
import type { JournalEntry, Scenario } from '@mishap/core';
import { stringify } from 'csv-stringify/sync';
import { sumByName } from './state.ts';

const JOURNAL_VERSION = 1;

export function journalJson(seed: number, entries: readonly JournalEntry[]): object {
  return { version: JOURNAL_VERSION, seed, entries: entries.map(shareableEntry) };
}

/** With no control character that a terminal would act on. */
const inert = (text: string) =>
  text.replace(
    /[^\P{Cc}\t\r\n]/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

const COLUMNS: (keyof JournalEntry | 'version')[] = [
  ...([
    'id',
    'time',
    'rule',
    'method',
    'host',
    'path',
    'injected',
    'notes',
    'outcome',
    'status',
    'error',
  ] as const),
  ...([
    'duration',
    'forwarded',
    'serverStatus',
    'retryAfter',
    'idempotencyKey',
    'keyFingerprint',
    'fingerprint',
    'settledAt',
    'version',
    'operation',
    'grpcStatus',
    'protocol',
    'port',
  ] as const),
];

export function journalCsv(entries: readonly JournalEntry[]): string {
  const rows = entries.map(shareableEntry).map((entry) => ({
    ...entry,
    time: new Date(entry.time).toISOString(),
    notes: entry.notes.join('; '),
    version: JOURNAL_VERSION,
  }));
  // A spreadsheet skips white space before it looks for a formula, and needs the BOM to read UTF-8.
  const string = (text: string) =>
    (/^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? "'" : '') + inert(text);
  return stringify(rows, {
    header: true,
    columns: COLUMNS,
    bom: true,
    record_delimiter: '\r\n',
    quoted_match: /[;\t\r\n]/,
    cast: { string, boolean: String },
  });
}

/** This process's counts, in Prometheus's text format. A fleet's are summed by Prometheus. */
export function metrics(chaos: Scenario): string {
  const rules = [
    ...sumByName(
      chaos.stats().map((rule) => ({ ...rule, name: shareableRuleName(rule.name) })),
    ).values(),
  ];
  const label = (name: string) =>
    inert(name).replace(/\r/g, '\\x0d').replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n');
  const counter = (key: 'matched' | 'injected', help: string) => [
    `# HELP mishap_${key}_total ${help}`,
    `# TYPE mishap_${key}_total counter`,
    ...rules.map((rule) => `mishap_${key}_total{rule="${label(rule.name)}"} ${rule[key]}`),
  ];
  return [
    '# HELP mishap_enabled Whether faults are being injected.',
    '# TYPE mishap_enabled gauge',
    `mishap_enabled ${Number(chaos.enabled)}`,
    ...counter('matched', 'Calls that a rule matched.'),
    ...counter('injected', 'Calls that got a fault.'),
    '',
  ].join('\n');
}
