/** Keys and indexes from the top of a document down to a value. */
export type Path = readonly PropertyKey[];

/** A mistake whose place is known only as a path so far. */
export interface Mistake {
  path: Path;
  message: string;
  /** Point at the key, not at its value. */
  atKey?: boolean;
}

export interface Problem {
  line: number;
  column: number;
  message: string;
}

/** Its message has one `source:line:column: what is wrong` per problem. */
export interface DocumentError extends Error {
  problems: Problem[];
}

export function documentError(source: string, problems: Problem[]): DocumentError {
  const lines = problems.map(
    ({ line, column, message }) => `${source}:${line}:${column}: ${message}`,
  );
  return Object.assign(new Error(lines.join('\n')), { name: 'DocumentError', problems });
}

export function isDocumentError(error: unknown): error is DocumentError {
  return (error as Error | undefined)?.name === 'DocumentError';
}

export function problemAt(text: string, offset: number, message: string): Problem {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, message };
}
