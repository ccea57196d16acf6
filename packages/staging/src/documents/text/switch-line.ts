// The top-level `enabled` of a document, found without parsing it. Parsing 10,000 rules takes seconds.
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { withJsonValue } from './edit-json.ts';
import { looksLikeJson } from './syntax.ts';

/** In a block map, only a top-level key stands at the start of a line. */
const LINE = /^(["']?enabled["']? *: +)["']?(true|yes|on|false|no|off)["']?(?= *(?: #.*)?$)/im;
const IS_BLOCK_MAP = /^["']?rules["']? *:/im;

/** Whether a text says `enabled: false`, whatever else is wrong with it. */
export function saysStopped(text: string): boolean {
  const tree = looksLikeJson(text) ? parseTree(text) : undefined;
  const value = tree ? findNodeAtLocation(tree, ['enabled'])?.value : LINE.exec(text)?.[2];
  return /^(false|no|off)$/i.test(`${value}`);
}

/** The text with `enabled` set. Nothing if that takes a parser. `named` is whether it has the key. */
export function withSwitch(text: string, enabled: boolean, named: boolean): string | undefined {
  if (looksLikeJson(text)) {
    const tree = parseTree(text);
    if (!tree || named !== Boolean(findNodeAtLocation(tree, ['enabled']))) return undefined;
    return withJsonValue(text, ['enabled'], enabled);
  }
  if (!IS_BLOCK_MAP.test(text) || /^(\.\.\.|(--- +)?\{)/m.test(text)) return undefined;
  const [line, key] = LINE.exec(text) ?? [];
  if (named !== Boolean(line) || (!named && !text.endsWith('\n') && /[|>]/.test(text)))
    return undefined;
  return named
    ? text.replace(LINE, () => `${key}${enabled}`)
    : `${text}${text.endsWith('\n') ? '' : '\n'}enabled: ${enabled}\n`;
}

/** A text that cannot be loaded, with `enabled: false`. Processes heed that all the same. */
export function stoppedAsItIs(text: string): string {
  const stopped = withSwitch(text, false, true) ?? withSwitch(text, false, false);
  return stopped && saysStopped(stopped) ? stopped : `enabled: false\n${text}`;
}
