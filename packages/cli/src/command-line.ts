import { withoutSecrets } from '@mishap/node/internal';

const SECRET = /token|secret|passw|key|auth|credential|cookie/i;

function quoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (process.platform === 'win32') return `"${word.replaceAll('"', '""')}"`;
  if (!/\p{Cc}/u.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `$'${word.replace(/[\\']/g, '\\$&').replace(/\p{Cc}/gu, (char) => (char === '\n' ? '\\n' : escaped(char)))}'`;
}

/** Words as one line that a shell reads back as they are. */
export const commandLine = (words: readonly string[]): string => words.map(quoted).join(' ');

/** For a file, which may be shared: without the values of flags, variables and headers that are named like secrets. */
export function withoutSecretWords(words: readonly string[]): string[] {
  return words.map((word, i) => {
    const before = words[i - 1] ?? '';
    if (/^--?[\w-]+$/.test(before) && SECRET.test(before) && !word.startsWith('-')) return '…';
    const [, name = '', value = word] = /^([\w-]+(?:=|: ))(.*)$/s.exec(word) ?? [];
    return (
      name +
      (SECRET.test(name + (/^[\w-]+:(?!\/)/.exec(value) ?? ''))
        ? '…'
        : /:\/\//.test(value)
          ? withoutSecrets(value)
          : value)
    );
  });
}
