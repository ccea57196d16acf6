import { PROTOCOLS, schemesOf } from '@mishap/node/protocols';
import { type Command, Option } from 'commander';
import {
  addControlOptions,
  addScenarioOptions,
  duration,
  integer,
  outputFile,
  port,
} from '../options.ts';
import type { ServeFlags } from '../serve.ts';

export function addServers(program: Command): void {
  const proxy = program
    .command('proxy')
    .description('a reverse proxy that injects faults, for clients in any language')
    .requiredOption(
      '-u, --upstream <url>',
      `http://host:port, or https, h2c, ${PROTOCOLS.flatMap(schemesOf).join(', ')} or unix:/path`,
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
        new Option('--save-cert <file>', 'write that certificate to a file, for clients to trust')
          .argParser(outputFile)
          .implies({ tls: true }),
      )
      .option('--tls-key <file>', 'serve https with this key…')
      .option('--tls-cert <file>', '…and this certificate')
      .option('--json', 'log each fault as a line of JSON');
    addControlOptions(command).action(async (flags: ServeFlags) =>
      (await import('../serve.ts')).serveFaults(flags, command),
    );
  }
}
