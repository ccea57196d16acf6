// A checked document, with every key and value in its one canonical form.

/** A route such as `GET /users/*`, or a map whose keys must all match. */
export type MatchData = string | Record<string, unknown>;

/** One effect, with its gates beside it. */
export type StepData = Record<string, unknown>;

export interface RuleData {
  name?: string | undefined;
  enabled?: boolean | undefined;
  /** From then on it is as if switched off. */
  expires?: string | undefined;
  match: MatchData;
  /** For all the rule's effects together. */
  probability?: number | undefined;
  effects: StepData[];
}

export const hasExpired = ({ expires }: { expires?: string | undefined }): boolean =>
  expires !== undefined && Date.parse(expires) <= Date.now();

export const isOn = (rule: RuleData): boolean => rule.enabled !== false && !hasExpired(rule);

export const PERCENTILES = ['p50', 'p90', 'p95', 'p99'] as const;

/** What must hold of the requests that the service receives. A percentile is a duration, and `errors` a share. */
export type ExpectData = { match: string; errors?: number | undefined } & {
  [name in (typeof PERCENTILES)[number]]?: string | undefined;
};

export interface DocumentData {
  version: number;
  seed?: number | undefined;
  enabled?: boolean | undefined;
  expires?: string | undefined;
  rules: RuleData[];
  expect?: ExpectData[] | undefined;
}

export const isMap = (input: unknown): input is Record<string, unknown> =>
  Object(input) === input && !Array.isArray(input);
