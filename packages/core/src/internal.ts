// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export { checkAdapter } from './adapter/check-adapter.ts';
export {
  GARBAGE,
  type Peer,
  peerOf,
  socketError,
  undiciError,
  undiciFailure,
} from './adapter/node-errors.ts';
export { observe } from './adapter/observe.ts';
export type { Decoder, Passed } from './adapter/outgoing.ts';
export { patchMethod } from './adapter/patch.ts';
export { reasonPhrase } from './adapter/reason-phrase.ts';
export { trackPatches, undoFor } from './adapter/undo.ts';
export {
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  forgottenCall,
  refuse,
  show,
} from './arguments.ts';
export { copyHeaders } from './body/headers.ts';
export { allowsBody, asOnWire, buildResponse, isResponse } from './body/responses.ts';
export { type Bytes, discard, isStream, pipeStream, toStream } from './body/streams.ts';
export { dropSleepsOf } from './call/lazy-call.ts';
export { parseUrl } from './call/target.ts';
export { toMilliseconds } from './duration.ts';
export { createJournal } from './journal.ts';
export { listen } from './listen.ts';
export { descriptionOf } from './matchers/describe.ts';
export { POINT_METHOD, point } from './matchers/point.ts';
export { CRASH_KINDS, findCause, markFault, untranslatedKind } from './network-error.ts';
export { abortable, ignore, isThenable } from './promises.ts';
export { withoutIds } from './random.ts';
export { route } from './rule.ts';
export { internalsOf } from './scenario.ts';
export { warn, warnOnce } from './warn.ts';
