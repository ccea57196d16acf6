import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { LEFT_OUT, type Project, shareableCommand } from '@mishap/adapter';

function quoted(word: string): string {
  if (/^[\w@%+=:,./…-]+$/.test(word)) return word;
  if (process.platform === 'win32') return `"${word.replaceAll('"', '""')}"`;
  const octal = (text: string) =>
    Array.from(Buffer.from(text), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  // /bin/sh has no $'…'. A newline stands as it is, and printf makes what a terminal would act on.
  const inner = word
    .replaceAll("'", "'\\''")
    .replace(/[^\P{Cc}\n]+/gu, (controls) => `'"$(printf '${octal(controls)}')"'`);
  return `'${inner}'`;
}

/** Words as text that any POSIX shell reads back as they are. Its only control character is the newline. */
export const commandLine = (words: readonly string[]): string => words.map(quoted).join(' ');

const HERE: Project = {
  hasPath: existsSync,
  hasProgram: (name) =>
    ['node_modules/.bin', ...(process.env.PATH ?? '').split(delimiter)].some((folder) =>
      ['', '.exe', '.cmd'].some((ending) => existsSync(join(folder, name + ending))),
    ),
  hasScript(name) {
    try {
      return Object.hasOwn(JSON.parse(readFileSync('package.json', 'utf8')).scripts, name);
    } catch {
      return false;
    }
  },
};

export interface SharedCommand {
  /** For the reader to know it by, with `…` for what was left out. */
  shown: string;
  /** For the end of a line that is to be run: the command, or the words that ask for it. */
  toRun: string;
  isWhole: boolean;
}

/** The user's command, as a file may hold it. */
export function sharedCommand(words: readonly string[]): SharedCommand {
  const kept = shareableCommand(words, HERE);
  const isWhole = !kept.some((word) => word.endsWith(LEFT_OUT));
  const shown = commandLine(kept);
  // A shell refuses it, so a line that was pasted as it is runs nothing.
  return { shown, toRun: isWhole ? shown : '<put your command here>', isWhole };
}
