export interface Frame {
  /** The function, if it has a name. */
  name: string;
  /** `file:line:column`, or `node:…`. Empty for one of the engine's own, such as `new Promise`. */
  place: string;
  /** It is not running, but awaits the frames above it. */
  awaits: boolean;
}

const PLACE =
  /(?<=\(|@|at (?:async )?)(?:file:|https?:|node:|\/|[A-Za-z]:\\|\[eval).*?:\d+:\d+(?=\)?$)/;

/** The frames of a stack, innermost first. */
export function framesOf(stack: unknown): Frame[] {
  return `${stack}`.split('\n').flatMap((line) => {
    const place = PLACE.exec(line)?.[0] ?? '';
    if (!/^\s+at /.test(line) && !(place && line.includes('@'))) return [];
    const name = /^\s+at (?:async )?(.*?) \(/.exec(line)?.[1] ?? '';
    const awaits = /^\s+at async /.test(line);
    return { name, place: place.startsWith('file:') ? fromUrl(place) : place, awaits };
  });
}

function fromUrl(place: string): string {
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
