import { printable, say } from '@mishap/node/command';
import { type Check, figureOf } from '../served/checks.ts';
import type { Durations, Watcher } from './conduct.ts';
import type { PhaseName } from './results.ts';

/** Where a line cannot be redrawn, one is printed so often. */
const EVERY = 5000;

const TITLES = { before: 'before the faults', faults: 'under the faults', recovery: 'recovering' };

function describe(checks: Check[]): string {
  const parts = checks.map((check, i) => {
    const { match, name, requests, needs, holds } = check;
    const figure =
      holds === undefined
        ? `needs ${needs} requests`
        : `${figureOf(check, check.value)}${holds ? '' : ' (broken)'}`;
    return `${match === checks[i - 1]?.match ? '' : `${match}: ${requests} requests, `}${name} ${figure}`;
  });
  return printable(parts.join(', '));
}

/** Shows the phase and its figures on stderr as they go. Each phase's last line stays. */
export function showFigures(durations: Durations): Pick<Watcher, 'onLook'> & { end(): void } {
  const { stderr } = process;
  let shown: { phase: PhaseName; line: string; saidAt: number; isSaid: boolean } | undefined;

  function end(): void {
    if (shown && stderr.isTTY) stderr.write('\r\x1b[2K');
    if (shown && !shown.isSaid) say(shown.line);
    shown = undefined;
  }

  return {
    end,
    onLook(phase, elapsed, checks) {
      if (shown?.phase !== phase) end();
      const line = `${TITLES[phase]}, ${Math.round(elapsed / 1000)} of ${Math.round(durations[phase] / 1000)} s. ${describe(checks)}`;
      const isSaid = !stderr.isTTY && (!shown || elapsed - shown.saidAt >= EVERY);
      shown = { phase, line, isSaid, saidAt: isSaid ? elapsed : (shown?.saidAt ?? 0) };
      if (isSaid) say(line);
      else if (stderr.isTTY)
        stderr.write(`\r\x1b[2K${`mishap: ${line}`.slice(0, (stderr.columns || 80) - 1)}`);
    },
  };
}
