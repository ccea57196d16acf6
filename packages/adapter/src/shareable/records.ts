import type { JournalEntry } from '@mishap/core';
import { isSecretName } from '@mishap/core/internal';
import { isStatement } from '../outcome.ts';
import { foldIds } from './paths.ts';
import { LEFT_OUT, shareableCode, shareableText } from './text.ts';

/** Below HTTP, a path has lost its values already, but for a key that is a single word. */
export function shareablePath({
  protocol = 'http',
  method,
  path,
}: Pick<JournalEntry, 'protocol' | 'method' | 'path'>): string {
  if (protocol === 'http') return foldIds(path);
  return isStatement({ method, path }) ? path : shareableText(path);
}

/** The headers whose values say nothing of a user. */
const PLAIN_HEADER =
  /^(accept(-\w+)?|content-(type|length|encoding)|retry-after|cache-control|connection|user-agent|grpc-status|(x-)?ratelimit-\w+)$/i;

const isPlain = (name: string, value: unknown) =>
  PLAIN_HEADER.test(name) || /^(\d{0,3}|true|false|null|\*)$/.test(`${value}`);

/** A rule with no name is named after its matcher, values and all. */
export function shareableRuleName(name: string): string {
  return shareableText(
    name.replace(/\b(header|query)\(([^=()]*)=(.*?)\)(?=$|[,)])/g, (all, kind, key, value) =>
      isPlain(key, value) ? all : `${kind}(${key}=…)`,
    ),
  );
}

export function shareableEntry<T extends JournalEntry>(entry: T): T {
  const { rule, notes, operation, error } = entry;
  return {
    ...entry,
    path: shareablePath(entry),
    rule: shareableRuleName(rule),
    notes: notes.map(shareableText),
    ...(operation && { operation: shareableText(operation) }),
    ...(error && { error: shareableCode(error) }),
  };
}

/** A scenario's data, with `…` for the values of headers and queries, and for credentials and tokens anywhere. */
export function shareableDocument<T>(data: T): T {
  const holders = new WeakSet<object>();
  const json = JSON.stringify(data, function (key, value) {
    if (holders.has(this) && !isPlain(key, value)) return LEFT_OUT;
    if (/^(headers?|query|set|trailers)$/.test(key) && Object(value) === value) holders.add(value);
    if (key === 'expires' || !(typeof value === 'string' || Array.isArray(value))) return value;
    // In a label, or in the body of a reply. A match's `key` is a pattern.
    if (key !== 'key' && isSecretName(key)) return LEFT_OUT;
    return typeof value === 'string' ? shareableText(value) : value;
  });
  return JSON.parse(json);
}
