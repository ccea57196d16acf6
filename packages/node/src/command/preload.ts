import { readFileSync } from 'node:fs';
import type { Environment } from '../internals/child-processes.ts';
import type { Unreached } from './unreached.ts';

/** Holds the address of the socket between `mishap run` and the Node processes under it. */
export const CHANNEL = 'MISHAP_CHANNEL';

/** Under `mishap explore` it holds this, and then the folder of the run. */
export const EXPLORING = 'explore:';

/** The command and its preload are bundled into one folder, and this file with them. */
const IMPORT = `--import=${new URL('register.mjs', import.meta.url)}`;

/** An environment in which Node joins the run at `address`: the same object, if it does already. */
function withPreload(env: Environment, address: string): Environment {
  const options = env.NODE_OPTIONS ?? '';
  const preloads = options.includes(IMPORT);
  if (preloads && env[CHANNEL] === address) return env;
  return {
    ...flattened(env),
    [CHANNEL]: address,
    NODE_OPTIONS: preloads ? options : `${IMPORT} ${options}`.trim(),
  };
}

/** Node passes on inherited variables too. */
function flattened(env: Environment): Environment {
  const all: Environment = {};
  for (const name in env) all[name] = env[name];
  return all;
}

const SANDBOXED: Unreached = {
  what: 'a process with --permission',
  why: 'it may not read Mishap. Add --allow-fs-read=*',
};

/** The environment for a command, and what of the command will not be reached. */
export function joining(
  env: Environment,
  words: readonly string[],
  address: string,
): { env: Environment; missed: Unreached | undefined } {
  const flags = `${words.join(' ')} ${env.NODE_OPTIONS}`;
  // The preload would end such a process.
  if (
    /(^| )--(experimental-)?permission\b/.test(flags) &&
    !/--allow-fs-read[= ]['"]?\*/.test(flags)
  ) {
    const NODE_OPTIONS = env.NODE_OPTIONS?.replace(IMPORT, '').trim();
    return {
      env: NODE_OPTIONS === undefined ? env : { ...flattened(env), NODE_OPTIONS },
      missed: SANDBOXED,
    };
  }
  return { env: withPreload(env, address), missed: losesPreload(words) };
}

/** cross-env starts its command from Node, where the preload is put back. */
const REPLACES_OPTIONS =
  /(?<!cross-env\b[^;&|\n]*)\bNODE_OPTIONS=(?![^\n;&|]*[$%]\{?NODE_OPTIONS)|\b(?:unset|env -u) +NODE_OPTIONS|\benv +-i\b/;

/** Names a shell command, or a script that it runs, whose Node processes will not be preloaded. */
function losesPreload(words: readonly string[]): Unreached | undefined {
  if (!/(^|[/\\])(sh|bash|dash|zsh|env|cmd(\.exe)?)$|\.sh$/i.test(`${words[0]}`)) return undefined;
  const command = words.join(' ');
  const script = command
    .match(/[\w./-]+\.sh\b/g)
    ?.find((path) => REPLACES_OPTIONS.test(read(path)));
  if (!script && !REPLACES_OPTIONS.test(command)) return undefined;
  return {
    // Not the command, which may hold secrets.
    what: script ?? 'a shell command',
    why: 'it replaces NODE_OPTIONS. Write NODE_OPTIONS="$NODE_OPTIONS …" there',
  };
}

function read(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
