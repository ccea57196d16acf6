export { afterResponse } from './effects/after-response.ts';
export { bursts } from './effects/bursts.ts';
export { chain } from './effects/chain.ts';
export { closeSocket } from './effects/close-socket.ts';
export { corrupt } from './effects/corrupt.ts';
export { every, nth, sequence, times } from './effects/counting-gates.ts';
export { crash } from './effects/crash.ts';
export { drop } from './effects/drop.ts';
export { duplicate } from './effects/duplicate.ts';
export { during } from './effects/during.ts';
export { eachMessage } from './effects/each-message.ts';
export { editHeaders } from './effects/edit-headers.ts';
export { hang } from './effects/hang.ts';
export { jitter } from './effects/jitter.ts';
export { json } from './effects/json.ts';
export { latency } from './effects/latency.ts';
export { longTail } from './effects/long-tail.ts';
export { mapJson } from './effects/map-json.ts';
export { nameOperation, type OperationNamer } from './effects/name-operation.ts';
export { oneOf } from './effects/one-of.ts';
export { pipeBody } from './effects/pipe-body.ts';
export { fast4g, offline, overloaded, slow3g } from './effects/presets.ts';
export { rateLimit } from './effects/rate-limit.ts';
export { reorder } from './effects/reorder.ts';
export { respond } from './effects/respond.ts';
export { slice } from './effects/slice.ts';
export { stall } from './effects/stall.ts';
export { status } from './effects/status.ts';
export { throttle } from './effects/throttle.ts';
export { truncate } from './effects/truncate.ts';
export { when } from './effects/when.ts';
export { withProbability } from './effects/with-probability.ts';
export type { JournalEntry } from './journal/journal.ts';
export { header } from './matchers/header.ts';
export { host } from './matchers/host.ts';
export { label } from './matchers/label.ts';
export { all, always, any, never, none, not } from './matchers/logic.ts';
export { method } from './matchers/method.ts';
export { partition } from './matchers/partition.ts';
export { path } from './matchers/path.ts';
export { query } from './matchers/query.ts';
export { url } from './matchers/url.ts';
export { type CrashKind, faultKind, networkError } from './network-error.ts';
export type { AdapterOptions, Changes, Labels, Outgoing, Verdict } from './outgoing.ts';
export type { Protocol } from './protocol.ts';
export { rule } from './scenario/rule.ts';
export { scenario } from './scenario/scenario.ts';
export type {
  Call,
  Duration,
  Effect,
  Matcher,
  Next,
  Rule,
  RuleStats,
  Scenario,
  ScenarioOptions,
  Undo,
} from './types.ts';
