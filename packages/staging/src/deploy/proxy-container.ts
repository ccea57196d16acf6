// What Kubernetes and Cloud Run share: the proxy's command line, and the scenario that it is given.

import { say } from '@mishap/node/command';
import { readScenarioFile } from '../commands/read-file.ts';
import type { Parsed } from '../documents/parse.ts';
import { rewrite } from '../documents/rewrite.ts';
import { defineDialect } from '../documents/schema/dialect.ts';

/** Nobody reads the proxy's own warnings. */
export async function readForProxy(file: string): Promise<Parsed> {
  const parsed = await readScenarioFile(file, undefined);
  const { enabled, expires } = parsed.data;
  if (enabled === false) say(`${file} has "enabled: false", so the proxy will inject nothing`);
  else if (expires && Date.parse(expires) <= Date.now())
    say(`${file} expired at ${expires}, so the proxy will inject nothing`);
  return parsed;
}

export function proxyArguments(upstream: string, port: number, host = '0.0.0.0'): string[] {
  return [
    ...['proxy', '--upstream', upstream, '--host', host, '--port', `${port}`, '--allow-production'],
    ...(/^(http|h2c):/.test(upstream) ? ['--preserve-host'] : []),
  ];
}

/** The document's text, which injects nothing after `end`, whoever is still there to stop it. */
export function endingAt(parsed: Parsed, end: number): string {
  const { data, text } = parsed;
  if (data.expires && Date.parse(data.expires) <= end) return text;
  return rewrite(parsed, { ...data, expires: new Date(end).toISOString() }, defineDialect()).text;
}
