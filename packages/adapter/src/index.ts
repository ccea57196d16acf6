// For Mishap's other packages, which pin this one's exact version. Not public API.
export { http2Fault, protocolError, withHttp2Fault } from './errors/http2.ts';
export { GARBAGE, type Peer, peerOf, socketError } from './errors/node.ts';
export { undiciError, undiciFailure } from './errors/undici.ts';
export { observe } from './observe.ts';
export { GRPC_CODES, hasFailed, isStatement, nameOf, outcomeOf, statusOf } from './outcome.ts';
export { hide, patchMethod } from './patch.ts';
export { type Channels, guardClose, guardingClose } from './paused-close.ts';
export { reasonPhrase } from './reason-phrase.ts';
export { type Project, shareableCommand } from './shareable/command.ts';
export { isName } from './shareable/names.ts';
export { foldIds, foldTokens, ID } from './shareable/paths.ts';
export {
  shareableDocument,
  shareableEntry,
  shareablePath,
  shareableRuleName,
} from './shareable/records.ts';
export { LEFT_OUT, shareableError, shareableText } from './shareable/text.ts';
export { judgesUndici, judgeUndici } from './undici-calls.ts';
export { trackPatches, undoFor } from './undo.ts';
export { type Zlib, zlibDecoder } from './zlib-decoder.ts';
