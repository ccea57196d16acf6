import { pathToFileURL } from 'node:url';
import type { SourceEditor } from '@mishap/node/internal';
import type { Edit } from '../../command/orders.ts';
import { MOCKS, RUNNERS } from '../libraries.ts';
import { SEAM, withSeams } from './mock-calls.ts';

/** The modules that a test file imports these runners by. */
const ENTRIES =
  /[\\/]node_modules[\\/](?:(ava)[\\/]entrypoints[\\/]main\.[cm]?js|(tap)[\\/](lib[\\/]tap|dist[\\/](esm|commonjs)[\\/]index)\.js)$/;

/** Such a runner takes hooks only from its importer, so its module hands itself to the probe. */
function withHandOver(code: string, file: string, format: Parameters<SourceEditor>[2]): string {
  const [, ava, name = ava] = ENTRIES.exec(file) ?? [];
  if (!name || format === 'wrapped') return code;
  if (format === 'commonjs') return `${code}\n;${SEAM}.loaded('${name}', module.exports);`;
  const url = JSON.stringify(pathToFileURL(file));
  return `${code}\n;import ${SEAM}self from ${url}; ${SEAM}.loaded('${name}', ${SEAM}self);`;
}

export const editorFor =
  (edits: readonly Edit[]): SourceEditor =>
  (code, file, format) => {
    if (RUNNERS.test(file))
      return edits.includes('runners') ? withHandOver(code, file, format) : code;
    return edits.includes('mocks') && !MOCKS.test(file) ? withSeams(code, file) : code;
  };
