// Rewrites `client.fetch(url)` to `$mishap$(client.fetch,client)(url)`, so that a mock can be met wherever it
// was put. No line is added or lost.
import { parse } from '@babel/parser';
import { AXIOS } from '../libraries.ts';

/** The global that edited code calls. */
export const SEAM = '$mishap$';

const CLOSE = `/*${SEAM}*/)`;

/** As `fetch`, `#fetch`, `customFetch`, `fetchImpl` and the `node_fetch_1.default` of a transpiler are named. */
const FETCH = /fetch(er|fn|func|function|impl|implementation|api|[_\d]*\.default)?[_\d]*$/i;
const MAY_CALL_FETCH =
  /fetch[\w$]*(\.default|\.call|\.apply|\?\.|!)?\s*([()]|\?\?|\|\|)|private(Field)?Get/i;

/** `this.#fetch`, as TypeScript, Babel and esbuild write it for older engines. */
const PRIVATE_FETCH = /^[\w$.]*private(Field)?Get\d*\([^()]*fetch[^()]*\)$/i;

/** What can be read twice, once for the function and once for its `this`. */
const PLAIN_OBJECT = /^[\w$]+(\.#?[\w$]+)*$/;

interface Syntax {
  type: string;
  start: number;
  end: number;
  [child: string]: unknown;
}

function* nodesIn(root: unknown): Generator<Syntax> {
  for (const open = [root]; open.length > 0; ) {
    const node = open.pop() as Syntax;
    if (node.type) yield node;
    for (const key in node)
      if (Object(node[key]) === node[key] && key !== 'loc') open.push(node[key]);
  }
}

/** The insertions that put the seam round a callee, if it has one of the `names`. */
function around(callee: Syntax, code: string, names: RegExp, keepsThis = true): [number, string][] {
  const text = ({ start, end }: Syntax) => code.slice(start, end);
  const wrap = (self: string): [number, string][] => [
    [callee.start, `${SEAM}(`],
    [callee.end, `,${self}${CLOSE}`],
  ];
  const inner = (node: unknown, keeps = false) => around(node as Syntax, code, names, keeps);
  switch (callee.type) {
    case 'Identifier':
      return names.test(text(callee)) ? wrap('void 0') : [];
    case 'SequenceExpression':
      return inner((callee.expressions as Syntax[]).at(-1));
    case 'LogicalExpression':
      return [...inner(callee.left), ...inner(callee.right)];
    case 'CallExpression':
      return PRIVATE_FETCH.test(text(callee)) ? wrap('void 0') : [];
    case 'TSNonNullExpression':
      return inner(callee.expression, keepsThis);
    case 'MemberExpression': {
      const object = text(callee.object as Syntax).replace(/\s*\.\s*/g, '.');
      if (/\.(call|apply)$/.test(text(callee))) return inner(callee.object);
      if (!names.test(text(callee)) || !PLAIN_OBJECT.test(object) || object === 'super') return [];
      return wrap(keepsThis ? object : 'void 0');
    }
    default:
      return [];
  }
}

/** Spares most files the parser. */
const mayCallFetch = (code: string) => /fetch/i.test(code) && MAY_CALL_FETCH.test(code);

/** Code that cannot be parsed is left for Node to refuse. */
export function withSeams(code: string, file: string): string {
  const isAxios = AXIOS.test(file);
  if (code.includes(SEAM) || !(isAxios ? /\badapter\(/.test(code) : mayCallFetch(code)))
    return code;
  let program: unknown;
  try {
    ({ program } = parse(code, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      plugins: /\.[cm]?ts$/.test(file) ? ['typescript', 'decorators'] : [],
    }));
  } catch {
    return code;
  }
  // axios hands each request to its `adapter`.
  const names = isAxios ? /^(adapter|_?fetch)$/ : FETCH;
  const insertions = [...nodesIn(program)]
    .filter(({ type }) => type.endsWith('CallExpression'))
    .flatMap(({ callee }) => around(callee as Syntax, code, names))
    .sort(([a], [b]) => a - b);
  const pieces = insertions.map(
    ([at, text], i) => code.slice(insertions[i - 1]?.[0] ?? 0, at) + text,
  );
  return pieces.join('') + code.slice(insertions.at(-1)?.[0] ?? 0);
}

/** A function's text as it was written, for one that is sent to a browser or kept in a snapshot. */
export const withoutSeams = (text: string): string =>
  text.replace(/\$mishap\$\(|,[^,]*\/\*\$mishap\$\*\/\)/g, '');
