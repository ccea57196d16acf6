import { isSecretName } from '@mishap/core/internal';
import { isName } from './names.ts';
import { foldIds } from './paths.ts';

export const LEFT_OUT = '…';

/** As the `503` of `search-503`, or the `100ms` of `slow_100ms`. */
const NUMBER = /(?<![a-z\d])\d{1,7}[a-z]{0,3}(?![a-z\d])/gi;

const isHarmless = (run: string) =>
  run.replace(/\D/g, '').length <= 7 && isName(run.replace(NUMBER, '').replaceAll('+', '-'));

/** Text that a person wrote, such as a pattern, a title or a note, without credentials and tokens. */
export function shareableText(text: string): string {
  return (
    text
      // A password may hold any character, so it runs to the last @. With none, it is no port.
      .replace(/(?<=:\/\/)[^\s"]{0,500}@/g, '…@')
      .replace(/(?<=:\/\/)[^\s/:@[]{0,500}:(?![\d*?]+(?![\w%]))\S+/g, LEFT_OUT)
      .replace(/(?<![\w.%+-])[\w.%+-]+@(?=\w)/g, '…@')
      .replace(/([?#&;][\w.%[\]-]{1,100}=)[^\s&"]+/g, '$1…')
      .replace(/\b(Bearer|Basic) +[^\s"']+/gi, '$1 …')
      .replace(/[\w%+-]{8,}/g, (run) => (isHarmless(run) ? run : LEFT_OUT))
  );
}

const MAX_MESSAGE = 200;

/** A program builds its messages from its data, so less of them is known to be harmless. */
function shareableMessage(message: string): string {
  const line = withoutVariables(message).split('\n', 1)[0] ?? '';
  return shareableText(line.slice(0, 10 * MAX_MESSAGE))
    .replace(/".*"|".*/, '"…"')
    .replace(/(?<=\S)([?#])\S+/g, '$1…')
    .replace(/(?<=\w=)('[^']*'|\S+)/g, LEFT_OUT)
    .replace(/([\w-]+)'?: *(?=\S)/g, (all, name) => (isSecretName(name) ? `${all}\0` : all))
    .replace(/\0.*/, LEFT_OUT)
    .replace(
      /\b((?:password|passphrase|secret|token|key)(?: is| was)? )(?!authentication|value)\S{5,}/gi,
      '$1…',
    )
    .replace(/(?<=^|[\s'(]|:\/\/[^\s/]+)\/[^\s'(),?#]*[^\s'(),?#.:]/g, foldIds)
    .replace(/\b(?=\w*\d)(?=\w*[a-z]{4})\w{7,}/g, LEFT_OUT)
    .slice(0, MAX_MESSAGE);
}

/** A password may be made of words. One that came from the environment is known all the same. */
function withoutVariables(text: string): string {
  const variables: Record<string, string | undefined> =
    Reflect.get(globalThis, 'process')?.env ?? {};
  return Object.entries(variables).reduce(
    (rest, [name, value = '']) =>
      value.length >= 6 && isSecretName(name) ? rest.replaceAll(value, LEFT_OUT) : rest,
    text,
  );
}

/** Those of Node and undici are full of abbreviations. */
export const shareableCode = (code: string): string =>
  /^(ERR|UND_ERR|HPE)_[A-Z\d_]+$/.test(code) ? code : shareableText(code);

/** The type of an error of any realm, its code, and what is harmless of its first line. */
export function shareableError(error: unknown): string {
  const { name = 'Error', message, code } = Object(error);
  const text = shareableMessage(`${message ?? String(error)}`);
  const shown = typeof code === 'string' ? shareableCode(code) : '';
  return `${shareableText(`${name}`)}: ${text}${text.includes(shown) ? '' : ` (${shown})`}`;
}
