import type { ToxiproxyFlags } from '@mishap/proxy/toxiproxy/serve';
import type { Command } from 'commander';
import { integer, port, repeatable } from '../options.ts';

export function addToxiproxy(program: Command): void {
  program
    .command('toxiproxy')
    .description("serve Toxiproxy's HTTP API, for its client libraries")
    .option('--host <host>', 'the address to bind the API to', '127.0.0.1')
    .option('-p, --port <port>', 'its port; 0 takes a free one', port, 8474)
    .option('--config <file>', 'a JSON list of proxies to start with')
    .option('--seed <n>', 'for toxicity and jitter', integer(0))
    .option('--allow-host <name>', 'a host name that the API answers to; repeatable', repeatable)
    .addHelpText('after', '\nExample:\n  mishap toxiproxy --config toxiproxy.json')
    .action(async (flags: ToxiproxyFlags) =>
      (await import('@mishap/proxy/toxiproxy/serve')).serveToxiproxy(flags),
    );
}
