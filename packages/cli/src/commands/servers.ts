import { readFile, writeFile } from 'node:fs/promises';
import { nameOf, outcomeOf } from '@mishap/adapter';
import { isDocumentError } from '@mishap/config/internal';
import type { JournalEntry, Protocol } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import { withoutSecrets } from '@mishap/node/internal';
import type { ServerOptions } from '@mishap/server';
import { type Command, Option } from 'commander';
import { loadFromFlags } from '../load.ts';
import {
  addControlOptions,
  addScenarioOptions,
  type ControlFlags,
  duration,
  integer,
  port,
  type ScenarioFlags,
  serveControl,
} from '../options.ts';
import { defaultFile } from '../read-file.ts';
import { count, inFlags, printable, say, untilStopped } from '../terminal.ts';

interface Flags extends ScenarioFlags, ControlFlags {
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

export function addServers(program: Command): void {
  const proxy = program
    .command('proxy')
    .description('a reverse proxy that injects faults, for clients in any language')
    .requiredOption(
      '-u, --upstream <url>',
      'http://host:port, or https, h2c, tcp, tls, redis, rediss, postgres, dns or unix:/path',
    )
    .option('--preserve-host', "send the client's Host header on, in place of the upstream's")
    .option('--upstream-ca <file>', 'a certificate to trust for an upstream with TLS')
    .addHelpText(
      'after',
      '\nExample:\n  mishap proxy --upstream http://localhost:3000 --status 503 --probability 10%\n  mishap proxy --upstream redis://localhost:6379 --port 6380 --scenario mishap.yaml',
    );
  const serve = program
    .command('serve')
    .description('a flaky test server that answers 200 unless a fault strikes')
    .option('--dns [address]', 'serve DNS, with this address for every name (default: 127.0.0.1)')
    .addHelpText('after', '\nExample:\n  mishap serve --crash reset --times 3');

  for (const command of [proxy, serve]) {
    addScenarioOptions(command)
      .option('--latency <duration>', 'without a scenario: delay each request, as in 500ms')
      .option('--status <code>', 'without a scenario: answer with this status')
      .addOption(
        new Option('--crash <kind>', 'without a scenario: reset, closed or garbage').conflicts(
          'status',
        ),
      )
      .option('--probability <p>', 'apply those to a share of requests, as in 10% or 0.1')
      .option('--times <n>', 'apply those only so many times')
      .option(
        '--drop-on-accept [n]',
        'reset every connection, or the first n, as it is accepted',
        integer(0),
      )
      .option(
        '--status-line-only [n]',
        'send only the status line to every request, or the first n',
        integer(0),
      )
      .option(
        '--close-idle <duration>',
        'close keep-alive connections that are idle for so long',
        duration,
      )
      .option('-p, --port <port>', 'the port; 0 takes a free one', port, 8080)
      .option('--host <host>', 'the address to bind to', '127.0.0.1')
      .option('--tls', 'serve https with a new self-signed certificate')
      .addOption(
        new Option(
          '--save-cert <file>',
          'write that certificate to a file, for clients to trust',
        ).implies({ tls: true }),
      )
      .option('--tls-key <file>', 'serve https with this key…')
      .option('--tls-cert <file>', '…and this certificate')
      .option('--json', 'log each fault as a line of JSON');
    addControlOptions(command).action(serveFaults);
  }
}

async function serveFaults(flags: Flags, command: Command): Promise<void> {
  const misuse = (message: string) => command.error(`error: ${message}`);
  if (Boolean(flags.tlsKey) !== Boolean(flags.tlsCert))
    misuse('--tls-key and --tls-cert go together');
  const protocol = protocolOf(flags);
  if (protocol !== 'http' && flags.status)
    misuse(`--status means nothing for ${protocol}; use --crash, --latency or --scenario`);
  const quick = quickScenario(flags, protocol, misuse);
  if (quick && command.getOptionValueSource('scenario') === 'cli')
    misuse('give --scenario, or flags such as --status, but not both');

  const source = quick || flags.scenario || defaultFile() || 'rules: []';
  const chaos = await loadFromFlags(source, flags).catch((error) => {
    if (quick && isDocumentError(error))
      misuse(error.problems.map(({ message }) => message).join('; '));
    throw error;
  });
  const { startServer } = await import('@mishap/server');
  const server = await startServer(chaos, await serverOptions(flags)).catch((error) => {
    if (error instanceof TypeError || error instanceof RangeError) misuse(inFlags(error.message));
    throw error;
  });
  if (flags.saveCert) await writeFile(flags.saveCert, `${server.certificate}`);
  const control = await serveControl(chaos, flags);

  // Whoever reads the log may stop reading.
  process.stdout.on('error', () => undefined);
  chaos.subscribe(
    (entry) => entry.injected && console.log(flags.json ? JSON.stringify(entry) : logLine(entry)),
  );
  const stopped = untilStopped(async (again) => {
    await Promise.all([server.close({ force: again }), control?.close(), chaos.close()]);
    const { requests, successes } = server.stats();
    if (!again) say(`${count(requests, 'request')}, ${successes} successful`);
  });
  say(
    `listening on ${server.url}${flags.upstream ? ` for ${withoutSecrets(flags.upstream)}` : ''}, with ${count(chaos.rules.length, 'rule')} and seed ${chaos.seed}`,
  );
  const { names } = internalsOf(chaos);
  const seen =
    protocol === 'dns' ? [protocol] : protocol === 'tcp' ? LINKED : [protocol, 'tcp' as const];
  if (protocol !== 'http' && chaos.enabled && chaos.rules.length > 0 && !seen.some(names))
    say(`no rule sees this traffic yet. A rule must name the protocol, as in "match: ${protocol}"`);
  await stopped;
}

const LINKED = ['tcp', 'redis', 'postgres'] as const;

function protocolOf({ upstream = '', dns }: Flags): Protocol {
  const [, name = 'http'] =
    /^(tcp|redis|postgres|dns)\w*:/.exec(upstream.toLowerCase().replace(/^tls:/, 'tcp:')) ?? [];
  return dns ? 'dns' : (name as Protocol);
}

/** The flags for the simplest cases, as a document, so that they are read just as a file's values are. */
function quickScenario(
  { latency, status, crash, probability, times }: Flags,
  protocol: Protocol,
  misuse: (message: string) => never,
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

async function serverOptions(flags: Flags): Promise<ServerOptions> {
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
