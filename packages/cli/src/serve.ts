import { readFile } from 'node:fs/promises';
import { foldTokens, nameOf, outcomeOf, shareableEntry } from '@mishap/adapter';
import type { JournalEntry, Protocol } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import {
  checkOutputs,
  count,
  inFlags,
  misuse,
  printable,
  say,
  untilStopped,
  writeWhole,
} from '@mishap/node/command';
import { withoutSecrets } from '@mishap/node/internal';
import { protocolOfUrl, seenAs } from '@mishap/node/protocols';
import { type ServerOptions, startServer } from '@mishap/proxy';
import { defaultFile } from '@mishap/staging/commands/default-file';
import {
  type ControlFlags,
  loadFromFlags,
  type ScenarioFlags,
} from '@mishap/staging/commands/load';
import { serveControl } from '@mishap/staging/commands/panel';
import { isDocumentError } from '@mishap/staging/documents/document-error';
import type { Command } from 'commander';

export interface ServeFlags extends ScenarioFlags, ControlFlags {
  upstream?: string;
  dns?: string | true;
  preserveHost?: boolean;
  upstreamCa?: string;
  port: number;
  host: string;
  latency?: string;
  status?: string;
  crash?: string;
  probability?: string;
  times?: string;
  tls?: boolean;
  tlsKey?: string;
  tlsCert?: string;
  saveCert?: string;
  dropOnAccept?: boolean | number;
  statusLineOnly?: boolean | number;
  closeIdle?: number;
  json?: boolean;
}

export async function serveFaults(flags: ServeFlags, command: Command): Promise<void> {
  if (Boolean(flags.tlsKey) !== Boolean(flags.tlsCert))
    misuse('--tls-key and --tls-cert go together');
  const protocol = flags.dns ? 'dns' : (protocolOfUrl(flags.upstream ?? '')?.name ?? 'http');
  if (protocol !== 'http' && flags.status)
    misuse(`--status means nothing for ${protocol}; use --crash, --latency or --scenario`);
  const quick = quickScenario(flags, protocol);
  if (quick && command.getOptionValueSource('scenario') === 'cli')
    misuse('give --scenario, or flags such as --status, but not both');

  const source = quick || flags.scenario || defaultFile() || 'rules: []';
  const { saveCert, effects, tlsKey, tlsCert, upstreamCa } = flags;
  await checkOutputs({ '--save-cert': saveCert }, [source, effects, tlsKey, tlsCert, upstreamCa]);
  const chaos = await loadFromFlags(source, flags).catch((error) => {
    if (quick && isDocumentError(error))
      misuse(error.problems.map(({ message }) => message).join('; '));
    throw error;
  });
  const server = await startServer(chaos, await serverOptions(flags)).catch((error) => {
    if (error instanceof TypeError || error instanceof RangeError) misuse(inFlags(error.message));
    throw error;
  });
  if (flags.saveCert) await writeWhole(flags.saveCert, `${server.certificate}`);
  const control = await serveControl(chaos, flags);

  // Whoever reads the log may stop reading.
  process.stdout.on('error', () => undefined);
  chaos.subscribe((entry) => {
    if (!entry.injected) return;
    const logged = {
      ...shareableEntry(entry),
      ...(!entry.protocol && { path: foldTokens(entry.path) }),
    };
    console.log(flags.json ? JSON.stringify(logged) : logLine(logged));
  });
  const stopped = untilStopped(async (again) => {
    await Promise.all([server.close({ force: again }), control?.close(), chaos.close()]);
    const { requests, successes } = server.stats();
    if (!again) say(`${count(requests, 'request')}, ${successes} successful`);
  });
  say(
    `listening on ${server.url}${flags.upstream ? ` for ${withoutSecrets(flags.upstream)}` : ''}, with ${count(chaos.rules.length, 'rule')} and seed ${chaos.seed}`,
  );
  const { names } = internalsOf(chaos);
  const seen = seenAs(protocol);
  if (protocol !== 'http' && chaos.enabled && chaos.rules.length > 0 && !seen.some(names))
    say(`no rule sees this traffic yet. A rule must name the protocol, as in "match: ${protocol}"`);
  await stopped;
}

/** The flags for the simplest cases, as a document, so that they are read just as a file's values are. */
function quickScenario(
  { latency, status, crash, probability, times }: ServeFlags,
  protocol: Protocol,
): string | undefined {
  const chain = Object.entries({ latency, status, crash }).flatMap(([key, value]) =>
    value === undefined ? [] : [{ [key]: value }],
  );
  if (chain.length === 0)
    return (probability ?? times) === undefined
      ? undefined
      : misuse('--probability and --times need --latency, --status or --crash');
  return JSON.stringify({
    rules: [
      {
        name: 'flags',
        match: protocol === 'http' ? 'always' : protocol,
        effects: [{ ...(chain.length > 1 ? { chain } : chain[0]), probability, times }],
      },
    ],
  });
}

async function serverOptions(flags: ServeFlags): Promise<ServerOptions> {
  const { upstream, preserveHost, host, tlsKey, tlsCert, dropOnAccept, statusLineOnly, closeIdle } =
    flags;
  function onFault(fault: string): void {
    const time = Date.now();
    console.log(
      flags.json
        ? JSON.stringify({ time, fault })
        : `${new Date(time).toISOString()} connection: ${fault}`,
    );
  }
  return {
    upstream,
    dns: flags.dns,
    preserveHost,
    upstreamTls: flags.upstreamCa ? { ca: await readFile(flags.upstreamCa) } : undefined,
    port: flags.port,
    host,
    tls:
      tlsKey && tlsCert
        ? { key: await readFile(tlsKey), cert: await readFile(tlsCert) }
        : flags.tls
          ? 'self-signed'
          : undefined,
    connection: {
      dropOnAccept,
      statusLineOnly,
      closeIdle: closeIdle === undefined ? undefined : { after: closeIdle },
      onFault,
    },
  };
}

function logLine(entry: JournalEntry): string {
  const { time, method, path, rule, notes } = entry;
  const call = entry.protocol ? nameOf(entry) : `${method} ${path}`;
  return printable(
    `${new Date(time).toISOString()} ${call} → ${outcomeOf(entry)}  [${rule}] ${notes.join(', ')}`,
  );
}
