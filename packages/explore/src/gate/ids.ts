import { createHash } from 'node:crypto';
import { shareablePath } from '@mishap/adapter';
import { besidesLine } from '../command/defect-key.ts';
import type { Defect } from '../command/explore-results.ts';
import { sourceUpTo } from '../engine/source.ts';
import { locate, placeOf } from './repository.ts';

/** A line by its file, its text, and how many lines with that text come before it. So it may move. */
function lineName(place: string): string {
  const lines = sourceUpTo(place).map((line) => line.replace(/\s+/g, ''));
  const text = lines.pop();
  return `${locate(place).file} ${text} ${lines.filter((line) => line === text).length}`;
}

export function idOf(defect: Omit<Defect, 'id'>): string {
  const { verdict, endpoint, inLibrary = '' } = defect;
  const call = { ...defect.call, ...(endpoint && { request: endpoint }) };
  const place = placeOf(defect);
  const parts = [
    verdict,
    besidesLine(verdict, call),
    place ? lineName(place) : `${call.method} ${shareablePath(call)}`,
    // The library's version and its lines change with an upgrade.
    /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(inLibrary)?.[1]?.replace('\\', '/'),
  ];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);
}
