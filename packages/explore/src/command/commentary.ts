import { count, printable, say } from '@mishap/node/command';
import { startProgressBar } from '../engine/progress.ts';
import type { Progress } from '../engine/search.ts';
import { describeSite } from '../engine/site.ts';
import { isFinding } from '../verdicts/judgement.ts';
import { defectKey } from './defect-key.ts';
import type { Case } from './groups.ts';
import { faultLabel } from './labels.ts';
import { shortPlace } from './results.ts';

export interface Commentary {
  onProgress(progress: Progress): void;
  onCase(tried: Case): void;
  end(): void;
}

const kindAt = (level: number) => (level > 1 ? 'further fault' : 'fault');

/** Tells on stderr how far the exploration is, and of each finding as it is confirmed. */
export function startCommentary(failOn: readonly string[]): Commentary {
  const found = new Set<string>();
  const bar = startProgressBar((level) => `${kindAt(level)}s, ${count(found.size, 'finding')}`);
  // Where there is no bar, each stage gets a line.
  const sayStage = (stage: string) => process.stderr.isTTY || say(stage);
  sayStage('running it twice without faults');
  return {
    onProgress(progress) {
      bar.show(progress);
      if (progress.done === 0) sayStage(`trying ${count(progress.total, kindAt(progress.level))}`);
    },
    onCase({ problems, call, fault }) {
      for (const problem of problems) {
        const key = defectKey(problem, call);
        if (!(isFinding(problem) || failOn.includes(problem.verdict)) || found.has(key)) continue;
        found.add(key);
        const place = shortPlace(problem.place ?? call.lines[0]);
        bar.hide();
        say(
          printable(
            `found ${problem.verdict}${place ? ` at ${place}` : ''}, under ${faultLabel(fault)} on ${describeSite(fault)}${bar.left() && ` (${bar.left()})`}`,
          ),
        );
      }
    },
    end: bar.clear,
  };
}
