export type { AdapterOptions, Changes, Labels, Outgoing, Verdict } from './adapter/outgoing.ts';
export type { Undo } from './adapter/undo.ts';
export { afterResponse } from './effects/after-response.ts';
export { crash } from './effects/crash.ts';
export { hang } from './effects/hang.ts';
export { jitter } from './effects/jitter.ts';
export { json } from './effects/json.ts';
export { latency } from './effects/latency.ts';
export { pipeBody } from './effects/pipe-body.ts';
export { respond } from './effects/respond.ts';
export { stall } from './effects/stall.ts';
export { status } from './effects/status.ts';
export { times } from './effects/times.ts';
export { truncate } from './effects/truncate.ts';
export { withProbability } from './effects/with-probability.ts';
export type { JournalEntry } from './journal.ts';
export { header } from './matchers/header.ts';
export { host } from './matchers/host.ts';
export { label } from './matchers/label.ts';
export { all, always, any, never, none, not } from './matchers/logic.ts';
export { method } from './matchers/method.ts';
export { path } from './matchers/path.ts';
export { query } from './matchers/query.ts';
export { url } from './matchers/url.ts';
export { type CrashKind, faultKind, networkError } from './network-error.ts';
export { rule } from './rule.ts';
export { scenario } from './scenario.ts';
export type {
  Call,
  Duration,
  Effect,
  Matcher,
  Next,
  Rule,
  Scenario,
  ScenarioOptions,
} from './types.ts';
