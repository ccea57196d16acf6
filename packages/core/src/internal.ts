// For Mishap's other packages, which pin this one's exact version. Not public API.
export { cloneOf } from './body/clone.ts';
export { copyHeaders } from './body/headers.ts';
export { allowsBody, asOnWire, buildResponse } from './body/responses.ts';
export { type Bytes, isStream, pipeStream, watched } from './body/streams.ts';
export { LONGEST_TIMER } from './call/call-timers.ts';
export type { Loop } from './call/lazy-call.ts';
export { misfits, type ProtocolOutgoing, recordedPath } from './call/protocols.ts';
export { parseUrl } from './call/target.ts';
export {
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  refuse,
  show,
} from './checks/arguments.ts';
export { checkAdapter } from './checks/check-adapter.ts';
export { toMilliseconds } from './checks/duration.ts';
export { warn, warnOnce } from './checks/warn.ts';
export { awsOperation, graphqlOperation } from './journal/operation.ts';
export { getsPast, withCourse } from './loop/course.ts';
export { allowance, SPENT, spend } from './matchers/allowance.ts';
export { protocolMatcher, protocolsOf, seesHttp, takes } from './matchers/describe.ts';
export { isSecretName, type Pattern, textPattern } from './matchers/pattern.ts';
export { POINT_METHOD, point } from './matchers/point.ts';
export { CRASH_KINDS, markFault, untranslatedKind } from './network-error.ts';
export type { Decoder, FullChanges, Passed } from './outgoing.ts';
export { abortable, ignore } from './promises.ts';
export { draw, hash, withoutIds } from './random/random.ts';
export { route } from './scenario/rule.ts';
export { type Internals, internalsOf, verdictOn } from './scenario/scenario.ts';
