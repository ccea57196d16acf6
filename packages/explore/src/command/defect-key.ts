import { shareablePath } from '@mishap/adapter';
import { siteKey } from '../engine/site.ts';
import type { Problem } from './events.ts';
import type { Made } from './run.ts';

type Named = Pick<Made, 'protocol' | 'method' | 'path' | 'operation' | 'request'>;

/** The line at fault, for a verdict that has one. Any other goes by the line of its call. */
export const ownPlace = (verdict: string, place: string | undefined): string | undefined =>
  verdict === 'no-timeout' || verdict === 'unfinished' ? undefined : place;

/** What tells two defects apart that have one verdict and one line. */
export function besidesLine(verdict: string, call: Named): string {
  // Endpoints that share a helper fail to recover each in its own way, and each write counts twice by itself.
  if (verdict === 'not-recovered') return call.request ?? '';
  if (verdict === 'repeated' || verdict === 'changed-retry')
    return `${call.method} ${shareablePath(call)} ${call.operation ?? ''}`;
  // A database's connect and its queries have a timeout each.
  return (verdict === 'no-timeout' && call.protocol) || '';
}

/** What tells one defect from another. */
export function defectKey({ verdict, place, inLibrary = '' }: Problem, call: Made): string {
  const where = ownPlace(verdict, place);
  return `${verdict} ${besidesLine(verdict, call)} ${where ?? call.lines[0] ?? siteKey(call)} ${where && inLibrary}`;
}
