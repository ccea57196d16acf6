// For `explore`, which skips the time in which a process only waits. Not public API. These files
// import nothing from Node, so that `mishap/testing` still loads in a browser.
export { canSeeTimers, type Timer, type Timers, watchTimers } from './internals/timers.ts';
export { type Waiting, watchWaiting } from './internals/waiting.ts';
