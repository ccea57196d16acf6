import { LineCounter } from 'yaml';

/** Keys and indexes from the top of a document down to a value. */
export type Path = readonly PropertyKey[];

/** A mistake whose place is known only as a path so far. */
export interface Mistake {
  path: Path;
  message: string;
  /** Point at the key, not at its value. */
  atKey?: boolean;
}

export interface DocumentProblem {
  line: number;
  column: number;
  message: string;
}

/** Its message has one `source:line:column: what is wrong` per problem. */
export interface DocumentError extends Error {
  problems: DocumentProblem[];
}

export function documentError(source: string, problems: DocumentProblem[]): DocumentError {
  const lines = problems.map(
    ({ line, column, message }) => `${source}:${line}:${column}: ${message}`,
  );
  return Object.assign(new Error(lines.join('\n')), { name: 'DocumentError', problems });
}

export function isDocumentError(error: unknown): error is DocumentError {
  return (error as Error | undefined)?.name === 'DocumentError';
}

/** For many problems in one text, whose lines are then found only once. */
export function problemsIn(text: string): (offset: number, message: string) => DocumentProblem {
  let lines: LineCounter | undefined;
  return (offset, message) => {
    lines ??= countLines(text);
    const { line, col } = lines.linePos(Math.min(offset, text.length));
    return { line, column: col, message };
  };
}

function countLines(text: string): LineCounter {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) lines.addNewLine(index + 1);
  return lines;
}

export function problemAt(text: string, offset: number, message: string): DocumentProblem {
  return problemsIn(text)(offset, message);
}
