import type { Call } from '@mishap/core';
import { POINT_METHOD, parseUrl, takes } from '@mishap/core/internal';
import { misuse, printable } from '@mishap/node/command';
import { PROTOCOLS } from '@mishap/node/protocols';
import { toYaml } from '../documents/write.ts';
import { readScenarioFile, ruleName } from './read-file.ts';

const NAMES = PROTOCOLS.map(({ name }) => name);

export interface ExplainFlags {
  header?: string[];
  label?: string[];
  effects?: string;
}

export async function explain(args: readonly string[], flags: ExplainFlags): Promise<void> {
  const [file = '', method = '', target = ''] = args;
  if (!/^[\w-]+$/.test(method)) misuse('give a method and a URL, as in GET /users/7');
  const call = describeCall(method.toUpperCase(), target, flags);
  const parsed = await readScenarioFile(file, flags.effects);
  const { data, rules } = parsed;
  const winner = rules.findIndex(({ match, enabled }) => enabled && takes(match, call));

  const lines = rules.flatMap(({ match, enabled }, i) => {
    const verdict = !takes(match, call)
      ? `no match, it wants ${match.description}`
      : !enabled
        ? 'matches, but is switched off'
        : i === winner
          ? 'MATCHES'
          : 'matches too, but comes later';
    return winner >= 0 && i > winner && !takes(match, call)
      ? []
      : [`${i + 1}. ${ruleName(parsed, i)}: ${verdict}`];
  });
  const { probability, effects } = data.rules[winner] ?? {};
  lines.push(
    '',
    ...(effects
      ? [
          `"${ruleName(parsed, winner)}" runs:`,
          ...toYaml({ probability, effects }).trimEnd().split('\n'),
        ]
      : ['No rule matches, so the request goes through untouched.']),
  );
  if (data.enabled === false)
    lines.push('', 'The document says enabled: false, so for now nothing is injected.');
  if (data.expires && Date.parse(data.expires) <= Date.now())
    lines.push('', 'The document has expired, so nothing is injected.');
  console.log(lines.map(printable).join('\n'));
}

/** All of a call that matchers read. */
function describeCall(method: string, target: string, flags: ExplainFlags): Call {
  const point = method === POINT_METHOD;
  const address = target.replace(/^ws(?=s?:)/i, 'http');
  // A WebSocket is known by its handshake.
  const handshake = address === target ? [] : ['upgrade: websocket', 'sec-websocket-key: any'];
  const [, protocol, authority, subject = ''] =
    new RegExp(`^(${NAMES.join('|')})://([^/]+)/?(.*)$`, 's').exec(target) ?? [];
  const asHttp = point ? '/' : protocol ? `http://${authority}` : address;
  const url = /^(https?:\/)?\//i.test(asHttp) ? parseUrl(asHttp) : undefined;
  if (!/^[A-Z-]+$/.test(method))
    misuse(`"${method}" is not a method; the order is FILE METHOD URL`);
  if (!url)
    misuse(
      `"${target}" must start with http://, https:// or /, or with ws, wss, ${NAMES.join(', ')} and ://`,
    );
  const pairs = (given: string[] = [], shape: RegExp, example: string) =>
    given.map(
      (text) =>
        (shape.exec(text)?.slice(1) as [string, string] | undefined) ??
        misuse(`"${text}" must be like ${example}`),
    );
  return {
    protocol: protocol ?? 'http',
    method,
    url: protocol
      ? `${protocol}://${authority}`
      : (url.host && url.origin) + url.pathname + url.search,
    host: url.hostname,
    path: point ? target : protocol ? subject : url.pathname,
    query: url.searchParams,
    headers: new Headers(
      pairs([...handshake, ...(flags.header ?? [])], /^([\w-]+): *([ -~]*)$/, '"x-tenant: acme"'),
    ),
    labels: Object.fromEntries(pairs(flags.label, /^([^=]+)=(.*)$/, 'tenant=acme')),
  } as Call;
}
