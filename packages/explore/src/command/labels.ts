// How results are worded, in the terminal and on the page.
import type { Defect, MapCell } from './explore-results.ts';

export const faultLabel = ({
  fault,
  lasting,
}: {
  fault: string;
  lasting?: boolean | undefined;
}): string => (lasting ? `lasting ${fault}` : fault);

export function impactText({ kind, detail }: MapCell['impacts'][number]): string {
  return detail ? (/^[a-z]/.test(detail) ? detail : `${kind} ${detail}`) : kind;
}

/** Nothing if faults bring no more calls. */
export const callsText = ({ usualCalls, mostCalls }: MapCell): string =>
  mostCalls > usualCalls ? `${usualCalls} → ${mostCalls} calls` : '';

/** The faults that came before a case's own. */
export const afterText = (faults: Defect['after']): string | undefined =>
  faults?.map(({ fault, call }) => `${fault} on ${call}`).join(', ');

/** The other cases that showed a defect: the faults on its own call, and then those on each other call. */
export function alsoText(
  { also, call }: Pick<Defect, 'also' | 'call'>,
  most: number = Infinity,
): string {
  const calls = [...new Set([call.name, ...also.map((one) => one.call)])];
  const parts = calls.flatMap((name) => {
    const faults = [...new Set(also.filter((one) => one.call === name).map(({ fault }) => fault))];
    return faults.length > 0 ? faults.join(', ') + (name === call.name ? '' : ` on ${name}`) : [];
  });
  const more = parts.length > most ? [`and on ${parts.length - most} more`] : [];
  return [...parts.slice(0, most), ...more].join('; ');
}
