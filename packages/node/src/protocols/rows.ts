// What a protocol is given to turn a row of the traffic table into a rule's match.

/** A rule's `match`, as a document has it. */
export type Match = string | Record<string, unknown>;

/** A glob, or a regular expression, as a document has it. */
export type PatternData = string | { regex: string };

export interface RowFacts {
  host: string;
  port: number | undefined;
  /** The conditions that tell its dependency from the others of its protocol. */
  where: Record<string, string>;
  method: string | undefined;
  path: string;
  glob: string;
  /** The patterns of the other rows whose calls `glob` would take too. */
  others: PatternData[];
  /** Whether a call with this method had more keys than the first, by which it is filed. */
  hasManyKeys: boolean;
}

/** Unlike a glob, it heeds case, and `path` takes it for any protocol. `any` is what a star stands for. */
export function regexOf(glob: string, any = '.*'): { regex: string } {
  const parts = glob.split('*').map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'));
  return { regex: `^${parts.join(any)}$` };
}

/** The condition that leaves out the other rows, if there are any. */
export const except = ({ others }: Pick<RowFacts, 'others'>, match: Match): object =>
  others.length > 0 ? { not: match } : {};
