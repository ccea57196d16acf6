import type { Shard } from '@mishap/explore/command/explore-results';
import type { ExploreFlags } from '@mishap/explore/command/flags';
import { callMatcher } from '@mishap/explore/command/match';
import { FAULT_NAMES } from '@mishap/explore/engine/faults';
import { WARNINGS } from '@mishap/explore/verdicts/names';
import { plainHost } from '@mishap/node/command';
import { type Command, InvalidArgumentError } from 'commander';
import { httpUrl, integer, outputFile, repeatable, shellCommand, timeLimit } from '../options.ts';

/** Names with commas between them, in one flag or in several. */
const listOf =
  (known: readonly string[]) =>
  (text: string, earlier: string[] = []): string[] => {
    const names = text.split(',').map((name) => name.trim());
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw new InvalidArgumentError(`"${unknown}" is not one of ${known.join(', ')}.`);
    return [...new Set([...earlier, ...names])];
  };

function shard(text: string): Shard {
  const [, index = 0, of = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text.trim()) ?? []).map(Number);
  if (index >= 1 && index <= of) return { index, of };
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N, like 2/4.');
}

function routes(text: string, earlier?: string[]): string[] {
  try {
    callMatcher(text);
  } catch (error) {
    throw new InvalidArgumentError(
      `${(error as Error).message.replace(/^match\(\): (.)/, (_, first) => first.toUpperCase())}.`,
    );
  }
  return repeatable(text, earlier);
}

function hosts(text: string, earlier?: string[]): string[] {
  if (!/^([\w.-]+|\[?[\da-f]*:[\da-f.]*:[\da-f:.]*\]?)$/i.test(text))
    throw new InvalidArgumentError(
      'It must be one host, with no scheme, port or wildcard, like api.example.com.',
    );
  return repeatable(plainHost(text), earlier);
}

export function addExplore(program: Command): void {
  program
    .command('explore')
    .description(
      'run a Node program, test suite or service under each fault, and report the bugs that show',
    )
    .argument('[command...]', 'the program and its arguments')
    .passThroughOptions()
    .option(
      '--serve <command>',
      'explore the service that this shell command starts; the command after -- sends its traffic',
      shellCommand,
    )
    .option('--ready <url>', 'the service is ready once this answers with success', httpUrl)
    .option(
      '--reset <command>',
      'a shell command to run before each start of the service',
      shellCommand,
    )
    .option(
      '--match <route>',
      "fail only these calls, as in 'POST /orders/**' or redis; repeatable",
      routes,
    )
    .option(
      '--faults <list>',
      `some of ${FAULT_NAMES.join(',')} (default: all)`,
      listOf(FAULT_NAMES),
    )
    .option('--max-runs <n>', 'try only a sample of so many faults', integer(1))
    .option(
      '--depth <n>',
      'the most faults in one run (default: a second one only on calls that the first brought about)',
      integer(1),
    )
    .option('--replay <token>', "run one case from a report, with the command's output")
    .option('--json <file>', 'write the results as JSON', outputFile)
    .option('--report <file>', 'write the results as one HTML file', outputFile)
    .option('--sarif <file>', 'write the results as SARIF 2.1.0', outputFile)
    .option('--baseline <file>', 'fail only on findings that this file does not list', outputFile)
    .option('--update-baseline', "write today's findings to that file")
    .option(
      '--fail-on <list>',
      'warnings that count as findings, as in repeated,no-timeout',
      listOf(WARNINGS),
    )
    .option(
      '--jobs <n>',
      'how many runs go side by side (default: 1, or more if all calls stay inside the command)',
      integer(1, 64),
    )
    .option('--shard <i/n>', 'try only the i-th of n parts of the cases', shard)
    .option('--merge <files...>', 'run nothing, and make one result of these JSON files')
    .option('--timeout <duration>', 'the longest that one run may take', timeLimit)
    .option('--real-time', 'wait for backoff and timeouts, and skip no time')
    .option(
      '--allow-remote <host>',
      'a host off this machine that may get repeated writes; repeatable',
      hosts,
    )
    .option('--allow-unsteady', 'go on if two runs without faults make different calls')
    .option('--allow-production', 'inject even with NODE_ENV=production')
    .option('--operation <module>', "a module whose default export names a call's operation")
    .option(
      '--safe-to-repeat <name>',
      'an operation or a path that may be sent twice; repeatable',
      repeatable,
    )
    .addHelpText(
      'after',
      "\nExamples:\n  mishap explore -- node app.js\n  mishap explore --report bugs.html -- npm test\n  mishap explore --serve 'npm start' -- ./smoke.sh\n\nIt exits with 0 for no findings, 1 for findings, and 2 if the command cannot be explored.",
    )
    .action(async (words: string[], flags: ExploreFlags) => {
      const { exploreCommand } = await import('@mishap/explore/command/explore-command');
      process.exitCode = await exploreCommand(words, flags, async (results) =>
        (await import('@mishap/staging/control/page')).explorePage(results),
      );
    });
}
