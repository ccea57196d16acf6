// How the map is worded, in the terminal and on the page.
import type { MapCell } from './explore-results.ts';

export function impactText({ kind, detail }: MapCell['impacts'][number]): string {
  return detail ? (/^[a-z]/.test(detail) ? detail : `${kind} ${detail}`) : kind;
}

/** Nothing if faults bring no more calls. */
export const callsText = ({ usualCalls, mostCalls }: MapCell): string =>
  mostCalls > usualCalls ? `${usualCalls} → ${mostCalls} calls` : '';
