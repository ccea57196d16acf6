import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ownPlace } from '../command/defect-key.ts';
import type { Defect } from '../command/explore-results.ts';

/** The nearest folder that git has. With none, the present one. */
function rootAbove(folder: string): string {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? process.cwd() : rootAbove(dirname(folder));
}

export interface Location {
  /** From the repository's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

export function locate(place: string): Location {
  const [, path = place, line = 1, column = 1] = /^(.*):(\d+):(\d+)$/s.exec(place) ?? [];
  const file = relative(rootAbove(process.cwd()), resolve(path)).replaceAll(sep, '/');
  return { file, line: Number(line), column: Number(column) };
}

export const placeOf = ({
  verdict,
  lineAtFault,
  calledFrom,
}: Omit<Defect, 'id'>): string | undefined => ownPlace(verdict, lineAtFault) ?? calledFrom;

/** Where to show a defect. One that has no line goes by its test's file, or else by the manifest. */
export const locationOf = (defect: Defect): Location =>
  locate(placeOf(defect) ?? defect.test?.split(' > ')[0] ?? 'package.json');
