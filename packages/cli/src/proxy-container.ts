// What Kubernetes and Cloud Run share: the proxy's command line, and the scenario that it is given.
import { defineDialect, type Parsed, rewrite } from '@mishap/config/internal';

export function proxyArguments(upstream: string, port: number): string[] {
  return [
    ...[
      'proxy',
      '--upstream',
      upstream,
      '--host',
      '0.0.0.0',
      '--port',
      `${port}`,
      '--allow-production',
    ],
    ...(/^(http|h2c):/.test(upstream) ? ['--preserve-host'] : []),
  ];
}

/** The document's text, which injects nothing after `end`, whoever is still there to stop it. */
export function endingAt(parsed: Parsed, end: number): string {
  const { data, text } = parsed;
  if (data.expires && Date.parse(data.expires) <= end) return text;
  return rewrite(parsed, { ...data, expires: new Date(end).toISOString() }, defineDialect()).text;
}
