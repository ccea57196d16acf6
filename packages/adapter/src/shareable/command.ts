import { isName } from './names.ts';
import { LEFT_OUT } from './text.ts';

/** What is known of the folder in which a command runs. */
export interface Project {
  hasPath(path: string): boolean;
  hasProgram(name: string): boolean;
  hasScript(name: string): boolean;
}

/** These are followed by another program, or by a script of package.json. */
const LAUNCHER =
  /(^|[\\/])(np[mx]|pnp[mx]|yarn|bunx?|env|cross-env|c8|nyc)(\.cmd|\.exe)?$|^(run|run-script|--run|exec|--)$/;
const SUBCOMMAND = /^(run|run-script|exec|test|start|dev|serve)$/;
/** More letters after one dash may be a value, as in `-pSECRET`. */
const FLAG = /^(-[a-z]{1,2}|--|--[a-z][\w.-]*)$/i;
/** What follows these is no path, even if a folder has the same name. */
const PASSWORD_FLAG = /^--.*(pass|password|passwd|pwd|secret|token)$/i;

/** A command's programs, flag names, script names and existing paths, with `…` for all else. */
export function shareableCommand(words: readonly string[], project: Project): string[] {
  const isFlag = (word: string) => FLAG.test(word) && isName(word);
  const isPath = (word: string, flag: string) => !PASSWORD_FLAG.test(flag) && project.hasPath(word);
  let awaitsProgram = true;

  return words.map((word, i) => {
    const before = words[i - 1] ?? '';
    const [, name = '', value = ''] = /^([\w.-]+)=(.*)$/s.exec(word) ?? [];
    if (name && !project.hasPath(word)) {
      if (isFlag(name) && isPath(value, name)) return word;
      return isFlag(name) || (awaitsProgram && isName(name)) ? `${name}=${LEFT_OUT}` : LEFT_OUT;
    }
    if (isFlag(word)) {
      awaitsProgram ||= LAUNCHER.test(word);
      return word;
    }
    // A password may be `postgres` or `test`, so where a word stands counts too.
    const isValue =
      before.startsWith('-') && !/^(--|--run|-y|--yes|--no-install|-s|--silent)$/.test(before);
    const isRun =
      !isValue && awaitsProgram && (project.hasProgram(word) || project.hasScript(word));
    const isKnown = isRun || (!isValue && SUBCOMMAND.test(word)) || isPath(word, before);
    if (!isValue) awaitsProgram = isKnown && LAUNCHER.test(word);
    return isKnown ? word : LEFT_OUT;
  });
}
