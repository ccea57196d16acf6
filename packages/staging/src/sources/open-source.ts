import { fileURLToPath } from 'node:url';
import { refuse } from '@mishap/core/internal';
import { withoutSecrets } from '@mishap/node/internal';
import { fileSource } from './file.ts';
import { httpSource } from './http.ts';
import { redisSource } from './redis.ts';
import type { Source } from './source.ts';
import { ssmSource } from './ssm.ts';

/** Several lines, a flow map, or a line that starts like a document. No file is named so. */
const INLINE = /\n|^\s*\{|^\s*(version|seed|rules)\s*:/i;

/** `patience` is how long a remote source may take over one answer. */
export function openSource(given: string | URL, patience: number): Source {
  const text = String(given);
  if (/^ssm:/i.test(text)) return ssmSource(text, patience);
  const [, scheme = ''] = /^([a-z][a-z\d+.-]+):\/\//i.exec(text) ?? [];
  if (!scheme) {
    const content = Buffer.from(text);
    return INLINE.test(text)
      ? { kind: 'inline', name: 'inline scenario', read: async () => ({ content }) }
      : fileSource(text);
  }
  if (!/^(file|https?|rediss?)$/i.test(scheme) || !URL.canParse(text)) {
    refuse(
      'loadScenario',
      'the source',
      'a file, ssm:/name, or a valid http(s):// or redis(s):// URL',
      withoutSecrets(text),
    );
  }
  const url = new URL(text);
  if (url.protocol === 'file:') return fileSource(fileURLToPath(url));
  return url.protocol.startsWith('http') ? httpSource(url, patience) : redisSource(url, patience);
}
