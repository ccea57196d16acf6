import { parse } from 'stacktrace-parser';

export interface Frame {
  /** The function, if it has a name. */
  name: string;
  /** `file:line:column`, or `node:…`. Empty for one of the engine's own, such as `new Promise`. */
  place: string;
  /** It is not running, but awaits the frames above it. */
  awaits: boolean;
}

/** The parser also takes a line of the error's message for a frame, if that ends as `host:port` does. */
const IS_FILE = /^(file:|https?:|node:|\/|[A-Za-z]:\\|\[eval|<anonymous>$)/;

/** The frames of a stack, innermost first. */
export const framesOf = (stack: unknown): Frame[] =>
  // An alias may have a colon in it, which the parser takes for a file's.
  parse(`${stack}`.replace(/ \[as [^\]\n]*\]/g, ''))
    .filter(({ file }) => IS_FILE.test(`${file}`))
    .map(({ methodName, file, lineNumber, column }) => ({
      name: methodName.replace(/^(async( |$)|<unknown>)/, ''),
      place:
        file && column && file !== '<anonymous>' ? `${fromUrl(file)}:${lineNumber}:${column}` : '',
      awaits: /^async( |$)/.test(methodName),
    }));

function fromUrl(place: string): string {
  if (!place.startsWith('file:')) return place;
  try {
    return decodeURIComponent(place.slice(7)).replace(/^\/(?=[A-Za-z]:)/, '');
  } catch {
    return place;
  }
}

let home: string | undefined;

/**
 * Mishap's packages sit side by side, with the libraries that it bundles, and are not under node_modules
 * when they are linked. The command has a copy of this file.
 */
function isMishaps(place: string): boolean {
  home ??=
    /^.*[\\/](?=(explore|cli)[\\/](src|dist)[\\/])/.exec(
      framesOf(new Error().stack)[0]?.place ?? '',
    )?.[0] ?? '';
  return (
    /[\\/]node_modules[\\/]@mishap[\\/]/.test(place) ||
    (home !== '' &&
      place.startsWith(home) &&
      /^(vendor|[\w-]+[\\/](src|dist))[\\/]/.test(place.slice(home.length)))
  );
}

export type Owner = 'runtime' | 'mishap' | 'library' | 'user';

/** Whose code a place is in. */
export function ownerOf(place: string): Owner {
  if (!place || place.startsWith('node:')) return 'runtime';
  if (isMishaps(place)) return 'mishap';
  return /[\\/]node_modules[\\/]/.test(place) ? 'library' : 'user';
}
