import { closest, distance } from 'fastest-levenshtein';

/** `bytesPerSecond`, `bytes-per-second` and `BYTES_PER_SECOND` are one key. */
export function foldKey(key: PropertyKey): string {
  return String(key)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** What other tools call these. */
const SYNONYMS: Record<string, string> = {
  delay: 'latency',
  timeout: 'hang',
  error: 'crash',
  abort: 'crash',
  bandwidth: 'throttle',
  chance: 'probability',
  percent: 'probability',
  rate: 'probability',
  faults: 'effects',
};

/** The end of a message about `word`, which is none of `known`. */
export function suggest(word: string, known: readonly string[]): string {
  const [, key = '', value] = /^(\w+)[ :=]+(\S.*)$/.exec(word) ?? [];
  if (known.includes(key)) return `did you mean "${key}: ${value}"?`;
  const folded = foldKey(word).slice(0, 50);
  const keys = known.map(foldKey);
  const nearest = keys.length > 0 ? closest(folded, keys) : '';
  const close = distance(folded, nearest) <= Math.max(1, Math.ceil(folded.length / 3));
  const meant =
    known.find((key) => key === SYNONYMS[folded]) ?? (close && known[keys.indexOf(nearest)]);
  return meant ? `did you mean "${meant}"?` : `use one of ${known.join(', ')}`;
}
