// Taken at import, so that a test's fake timers neither stop them nor run them for ever.
const { setTimeout, clearTimeout, setInterval, clearInterval } = globalThis;

export const realTimers: Pick<
  typeof globalThis,
  'setTimeout' | 'clearTimeout' | 'setInterval' | 'clearInterval'
> = { setTimeout, clearTimeout, setInterval, clearInterval };
