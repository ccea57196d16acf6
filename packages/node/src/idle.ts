// For explore, which also runs where there is no Node, so nothing here imports from Node.
export { hideAsyncIds } from './internals/promise-ids.ts';
export { canSeeTimers, type Timer, watchTimers } from './internals/timers.ts';
export { openConnections, watchWaiting } from './internals/waiting.ts';
