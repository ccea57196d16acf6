import { show } from '@mishap/core/internal';
import { type ParseError, printParseErrorCode, stripComments, visit } from 'jsonc-parser';
import {
  CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isSeq,
  Lexer,
  type Node,
  parseDocument,
} from 'yaml';
import { documentError, type Mistake, problemAt } from '../document-error.ts';
import { MAX_DEPTH, MAX_RULES, TOO_DEEP, TOO_MANY } from '../limits.ts';
import { foldKey } from './keys.ts';

const HINTS: Record<string, string> = {
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  MULTIPLE_DOCS: 'a file holds one document; remove the second ---',
  TAG_RESOLVE_FAILED: 'a document is data and takes no tags; remove it, or quote the value',
  BAD_ALIAS: 'a value that starts with * must be in quotes',
  RESOURCE_EXHAUSTION: TOO_DEEP,
};

const FENCE = 'this is the fence of a Markdown code block; keep only the lines between the fences';

/** JSON, as opposed to YAML's flow style, in which `/**` starts a glob and no comment. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\/[/*]|\{\s*("|\/[/*]))/.test(text);
}

/** Parses YAML, or JSON with comments, to a tree that knows its positions. */
export function parseSyntax(text: string, source: string): Document {
  function fail(offset: number, message: string): Error {
    // Further in, an indented one may be a part of a reply's body.
    const fence = text.search(/(?:```|~~~)(?<=(?:^\s*|\n)...)/);
    return documentError(source, [
      fence < 0 ? problemAt(text, offset, message) : problemAt(text, fence, FENCE),
    ]);
  }
  const excess = firstExcess(text);
  if (excess) throw fail(excess.offset, excess.message);

  const json = looksLikeJson(text);
  const broken = json ? firstJsonError(text) : undefined;
  if (broken && printParseErrorCode(broken.error) === 'InvalidSymbol')
    throw fail(
      broken.offset,
      `not valid JSON: ${show(text.slice(broken.offset, broken.offset + broken.length))} is no number, so put it in double quotes or remove it`,
    );
  if (broken)
    throw fail(
      broken.offset,
      `not valid JSON: ${printParseErrorCode(broken.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()}`,
    );

  // Comments become spaces, so positions hold. Duplicate keys are found later, in linear time.
  const tree = parseDocument(json ? stripComments(text, ' ').replaceAll('\t', ' ') : text, {
    schema: 'core',
    resolveKnownTags: false,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [error] = [...tree.errors, ...tree.warnings];
  if (!error) return tree;
  // Text pasted from a web page has these, and they look just like the spaces that YAML needs.
  const invisible = text.search(/(?<=^ *|[:-])\u00a0/m);
  if (invisible >= 0)
    throw fail(invisible, 'this is a no-break space; replace it with a plain one');
  throw fail(error.pos[0], HINTS[error.code] ?? `not valid YAML: ${error.message}`);
}

/** The parsers recurse, and take seconds over a huge list, so both are caught on the tokens first. */
function firstExcess(text: string): { offset: number; message: string } | undefined {
  let offset = 0;
  let lineStart = 0;
  /** Indicators on this line, each of which opens a block. */
  let inline = 0;
  /** The items so far of each open bracket, and of the open block list at each column. */
  const flow: number[] = [];
  const block: number[] = [];
  for (const token of new Lexer().lex(looksLikeJson(text) ? stripComments(text, ' ') : text)) {
    const type = CST.tokenType(token);
    let items = 0;
    if (type === 'flow-map-start' || type === 'flow-seq-start') flow.push(0);
    else if (type === 'flow-map-end' || type === 'flow-seq-end') flow.pop();
    else if (type === 'comma' && flow.length > 0)
      items = flow[flow.length - 1] = (flow.at(-1) ?? 0) + 1;
    else if (type === 'newline') [inline, lineStart] = [0, offset + 1];
    else if (flow.length === 0 && type?.endsWith('-ind')) inline++;
    // A key at the top ends every list.
    if (type === 'scalar' && offset === lineStart) block.length = 0;
    if (type === 'seq-item-ind') {
      const column = offset - lineStart;
      block.length = column + 1;
      items = block[column] = (block[column] ?? 0) + 1;
    }
    if (flow.length > MAX_DEPTH || inline > MAX_DEPTH) return { offset, message: TOO_DEEP };
    if (items > MAX_RULES) return { offset, message: TOO_MANY };
    if (type !== 'doc-mode' && type !== 'scalar' && type !== 'flow-error-end')
      offset += token.length;
  }
  return undefined;
}

function firstJsonError(text: string): Pick<ParseError, 'error' | 'offset' | 'length'> | undefined {
  let first: Pick<ParseError, 'error' | 'offset' | 'length'> | undefined;
  const onError = (error: ParseError['error'], offset: number, length: number) => {
    first ??= { error, offset, length };
  };
  visit(text, { onError }, { allowTrailingComma: true, allowEmptyContent: true });
  return first;
}

/** The offset of a mistake, or of the nearest thing around it that the text has. */
export function locate(tree: Document, { path, atKey }: Mistake): number {
  let node: unknown = tree.contents;
  let offset = 0;
  for (const [depth, step] of path.entries()) {
    if (isAlias(node)) node = node.resolve(tree);
    const pair = isMap(node)
      ? (node.items.find(({ key }) => `${key}` === step) ??
        node.items.find(({ key }) => foldKey(`${key}`) === foldKey(step)))
      : undefined;
    const child = isSeq(node) ? node.items[step as number] : pair?.value;
    if (!isNode(child)) break;
    const shown = atKey && depth === path.length - 1 && pair ? (pair.key as Node) : child;
    offset = shown.range?.[0] ?? offset;
    node = child;
  }
  return offset;
}
