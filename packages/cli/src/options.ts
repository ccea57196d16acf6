import { toMilliseconds } from '@mishap/core/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';

export function integer(
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range =
      max < Number.MAX_SAFE_INTEGER ? ` from ${min} to ${max}` : min >= 0 ? `, ${min} or more` : '';
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

export function duration(text: string): number {
  try {
    return toMilliseconds('', '', /^\d+$/.test(text) ? Number(text) : text);
  } catch {
    throw new InvalidArgumentError('It must be a duration, like 500ms or 2s.');
  }
}

export function timeLimit(text: string): number {
  // A bare number would be milliseconds, which nobody means here.
  if (/^\d+$/.test(text))
    throw new InvalidArgumentError(`It needs a unit, like ${text}s or ${text}m.`);
  return duration(text);
}

/** A flag with no value would take the next word for one, be that `--` or another flag. */
export function outputFile(text: string): string {
  if (/^[^-]/.test(text)) return text;
  throw new InvalidArgumentError(
    "It must be a file's name. For one that starts with -, write ./ before it.",
  );
}

export function shellCommand(text: string): string {
  if (/^\s*[^-\s]/.test(text)) return text;
  throw new InvalidArgumentError("It must be a shell command in quotes, like 'npm start'.");
}

export function httpUrl(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must be a URL, like http://localhost:3000/health.');
}

export const port: (text: string) => number = integer(0, 65_535);

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const effectsOption = (): Option =>
  new Option('--effects <module>', 'a module that exports effects of your own, by name');

export function addScenarioOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        '-s, --scenario <source>',
        'a file, an http(s):// or redis(s):// URL, ssm:/name, or a document; it is watched (default: mishap.yaml)',
      ).env('MISHAP_SCENARIO'),
    )
    .option('--seed <n>', "overrides the document's seed", integer(Number.MIN_SAFE_INTEGER))
    .addOption(effectsOption())
    .option(
      '--lease <duration>',
      'how long the source may be out of reach before faults stop (default: 10s)',
      duration,
    )
    .option(
      '--for <duration>',
      'inject only for so long, as in 10m, and then go on without faults',
      timeLimit,
    )
    .option('--allow-production', 'inject even with NODE_ENV=production');
}

export function addControlOptions(command: Command): Command {
  const implies = { control: true };
  return command
    .option('--control', 'serve the control API and panel; the token is MISHAP_TOKEN, or else made')
    .addOption(
      new Option('--control-port <port>', 'its port (default: a free one)')
        .argParser(port)
        .implies(implies),
    )
    .addOption(
      new Option('--control-host <host>', 'its address (default: 127.0.0.1)').implies(implies),
    )
    .addOption(allowHostOption());
}

export const allowHostOption = (): Option =>
  new Option('--allow-host <name>', 'a host name that the panel answers to; repeatable').argParser(
    repeatable,
  );
