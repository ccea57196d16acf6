// What Mishap's other packages use, above all `mishap explore`. Not public API.
export { describeScenario } from './describe-scenario.ts';
export {
  FAULT_NAMES,
  type FaultName,
  fits,
  gatewayPage,
  namedFault,
  needsBody,
  onWire,
} from './explore/faults.ts';
export {
  type CommandFault,
  type CommandSite,
  describeSite,
  endpointKey,
  endpointOf,
  faultFor,
  type Plan,
  retryKey,
  siteKey,
} from './explore/plan.ts';
export { type Progress, search } from './explore/search.ts';
export { boundTo, shareableSite } from './explore/shareable-site.ts';
export { type Frame, framesOf, ownerOf } from './explore/stack.ts';
export { Clock, LONGEST_WAIT } from './explore/time/clock.ts';
export { type Idleness, own, watchIdle } from './explore/time/idle.ts';
export { shiftDate } from './explore/time/shift-clocks.ts';
export { decodeToken, encodeToken } from './explore/token.ts';
export { stacksOf, startTracing, type Trace, type Tracer } from './explore/tracer.ts';
export { isSafeToRepeat } from './safe-to-repeat.ts';
