import { realpathSync } from 'node:fs';

/** The script that this process was started with. */
export const ENTRY: string = realPath(process.argv[1] ?? '');

export function realPath(path: string): string {
  try {
    return path && realpathSync(path);
  } catch {
    return path;
  }
}

/** A package manager only starts the program. Its look for updates is not the program's call. */
export const IS_LAUNCHER: boolean =
  /[\\/](np[mx]-cli|pnp[mx]|yarn(-[\d.]+)?|corepack)\.[cm]?js$/.test(ENTRY);
