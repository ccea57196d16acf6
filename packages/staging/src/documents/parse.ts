import type { Rule } from '@mishap/core';
import type { z } from 'zod';
import {
  type DocumentProblem,
  documentError,
  type Mistake,
  problemAt,
  problemsIn,
} from './document-error.ts';
import type { DocumentData, RuleData } from './rules/data.ts';
import { type Dialect, VERSION } from './schema/dialect.ts';
import { explain, mistakesOf } from './schema/shapes.ts';
import { decode } from './text/decode.ts';
import { ruleLines } from './text/rule-lines.ts';
import { locate, parseSyntax } from './text/syntax.ts';
import { toData } from './text/to-data.ts';

const MAX_PROBLEMS = 10;

export interface Parsed {
  /** As it was written, comments and all. */
  text: string;
  data: DocumentData;
  rules: Rule[];
  /** Where each rule's text begins, and the last one's ends, if they can be cut apart there. */
  lines: number[] | undefined;
  /** Where a rule stands in the text. */
  place(rule: number, message: string): DocumentProblem;
}

/** Reads a whole document, or throws a `DocumentError` that says where it is wrong. */
export function parseScenario(
  input: string | Uint8Array,
  source: string,
  dialect: Dialect,
): Parsed {
  const { text, tree, data, place, attempt } = read(input, source, dialect.document);
  const rules = attempt(() => data.rules.map((rule, i) => dialect.buildRule(rule, ['rules', i])));
  return {
    text,
    data,
    rules,
    lines: ruleLines(tree, text),
    place: (rule, message) => place({ path: ['rules', rule], message }),
  };
}

/** The same for the text of one rule. */
export function parseRule(input: string | Uint8Array, source: string, dialect: Dialect): RuleData {
  const { data, attempt } = read(input, source, dialect.rule);
  attempt(() => dialect.buildRule(data, []));
  return data;
}

function read<T>(input: string | Uint8Array, source: string, schema: z.ZodType<T>) {
  const text = decode(input, source);
  const tree = parseSyntax(text, source);
  const plain = toData(tree, text, source);
  if (plain === null)
    throw documentError(source, [
      problemAt('', 0, 'the document is empty; for no rules, write rules: []'),
    ]);

  const problem = problemsIn(text);
  const place = (mistake: Mistake) => problem(locate(tree, mistake), mistake.message);
  const refuse = (mistakes: Mistake[]) =>
    documentError(
      source,
      mistakes
        .slice(0, MAX_PROBLEMS)
        .map(place)
        .sort((a, b) => a.line - b.line),
    );
  // A newer version's keys are no mistakes, so its number is all that is reported.
  const { version } = Object(plain);
  const result = schema.safeParse(version > VERSION ? { version, rules: [] } : plain, {
    error: explain,
  });
  if (!result.success) throw refuse(mistakesOf(result.error.issues));

  function attempt<R>(build: () => R): R {
    try {
      return build();
    } catch (error) {
      throw refuse([
        { path: [], ...(error as Partial<Mistake>), message: (error as Error).message },
      ]);
    }
  }
  return { text, tree, data: result.data, place, attempt };
}
