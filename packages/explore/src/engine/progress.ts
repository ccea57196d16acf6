export interface Progress {
  show(faults: number, done: number, total: number): void;
  clear(): void;
}

// Taken at import, because a test may fake the clock.
const { now } = Date;

/** One line on a terminal, once an exploration has taken a second. */
export function startProgress(): Progress {
  const terminal = globalThis.process?.stderr?.isTTY ? process.stderr : undefined;
  const start = now();
  let shown = false;
  return {
    show(faults, done, total) {
      if (now() - start < 1000) return;
      shown = true;
      terminal?.write(
        `\r\x1b[2Kmishap: trying ${faults === 1 ? 'single faults' : `${faults} faults at once`}, ${done} of ${total}`,
      );
    },
    clear() {
      if (shown) terminal?.write('\r\x1b[2K');
    },
  };
}
