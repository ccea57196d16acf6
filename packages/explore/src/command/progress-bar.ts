import { count, say } from '@mishap/node/command';
import type { Progress } from '../engine/search.ts';

const WIDTH = 20;

export interface ProgressBar {
  show(progress: Progress): void;
  clear(): void;
}

const roughly = (ms: number) =>
  ms < 90_000 ? `${Math.ceil(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`;

/** One line that redraws itself on a terminal. Elsewhere, a line for each stage. */
export function startProgressBar(findings: () => number): ProgressBar {
  const { stderr } = process;
  const start = Date.now();
  let latest: (Progress & { at: number }) | undefined;
  /** When the first fault was tried, and how many have been since. */
  let firstAt: number | undefined;
  let tried = -1;

  function line(): string {
    if (!latest) return `running it twice without faults, ${roughly(Date.now() - start)}`;
    const { level, done, total, at } = latest;
    const full = Math.round((WIDTH * done) / total);
    const each = (at - (firstAt ?? at)) / tried;
    const left = Math.max(each * (total - done) - (Date.now() - at), each * (total - done - 1), 1);
    return [
      `${'█'.repeat(full)}${'░'.repeat(WIDTH - full)} ${done}/${total}${level > 1 ? ' lasting' : ''} faults`,
      count(findings(), 'finding'),
      ...(tried > 0 ? [`about ${roughly(left)} left`] : []),
    ].join(', ');
  }

  const draw = () =>
    stderr.write(`\r\x1b[2K${`mishap: ${line()}`.slice(0, (stderr.columns || 80) - 1)}`);
  const timer = stderr.isTTY ? setInterval(draw, 200).unref() : undefined;
  if (!timer) say('running it twice without faults');
  return {
    show(progress) {
      latest = { ...progress, at: Date.now() };
      firstAt ??= latest.at;
      tried++;
      if (!timer && progress.done === 0)
        say(`trying ${count(progress.total, progress.level > 1 ? 'lasting fault' : 'fault')}`);
    },
    clear() {
      clearInterval(timer);
      if (timer) stderr.write('\r\x1b[2K');
    },
  };
}
