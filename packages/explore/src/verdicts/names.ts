export type FindingVerdict = 'abandoned' | 'crashed' | 'endless' | 'not-recovered' | 'unanswered';
export const WARNINGS = [
  'changed-result',
  'changed-retry',
  'ignored-retry-after',
  'no-backoff',
  'leaked',
  'repeated',
  'no-timeout',
  'unrelated-error',
  'unfinished',
  'leaked-state',
] as const;
export type WarningVerdict = (typeof WARNINGS)[number];
