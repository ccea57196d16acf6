import type { Progress } from './search.ts';
import { own } from './time/idle.ts';

const WIDTH = 20;
const CLEAR = '\r\x1b[2K';

// Taken at import, because a test may fake them.
const { now } = Date;
const { setInterval, clearInterval } = globalThis;

export interface ProgressBar {
  show(progress: Progress): void;
  /** As in `about 2 min left`. Empty until that can be told. */
  left(): string;
  /** Takes the line away, for other output. It comes back unless it is cleared. */
  hide(): void;
  clear(): void;
}

const roughly = (ms: number) =>
  ms < 90_000 ? `${Math.ceil(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`;

/** One line that redraws itself, if stderr is a terminal. `describe` names what is being tried, and what was found. */
export function startProgressBar(describe: (level: number) => string): ProgressBar {
  const terminal = globalThis.process?.stderr?.isTTY ? process.stderr : undefined;
  const start = now();
  let latest: (Progress & { at: number }) | undefined;
  /** When the first fault was tried, and how many have been since. */
  let firstAt: number | undefined;
  let tried = -1;
  let isShown = false;

  function left(): string {
    if (!latest || tried < 1) return '';
    const { done, total, at } = latest;
    const each = (at - (firstAt ?? at)) / tried;
    return `about ${roughly(Math.max(each * (total - done) - (now() - at), each * (total - done - 1), 1))} left`;
  }

  function line(): string {
    if (!latest) return `running it without faults, ${roughly(now() - start)}`;
    const { level, done, total } = latest;
    const full = Math.round((WIDTH * done) / (total || 1));
    const bar = `${'█'.repeat(full)}${'░'.repeat(WIDTH - full)} ${done}/${total} ${describe(level)}`;
    return left() ? `${bar}, ${left()}` : bar;
  }

  function hide(): void {
    if (isShown) terminal?.write(CLEAR);
    isShown = false;
  }

  function draw(): void {
    isShown = true;
    terminal?.write(CLEAR + `mishap: ${line()}`.slice(0, (terminal.columns || 80) - 1));
  }
  const timer = terminal && setInterval(draw, 250).unref();
  if (timer) own.add(timer);
  return {
    show(progress) {
      latest = { ...progress, at: now() };
      firstAt ??= latest.at;
      tried++;
    },
    left,
    hide,
    clear() {
      clearInterval(timer);
      hide();
    },
  };
}
