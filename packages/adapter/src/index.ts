// Shared by Mishap's own adapters, which pin its exact version. Not public API.
export { GARBAGE, type Peer, peerOf, socketError } from './errors/node.ts';
export { undiciError, undiciFailure } from './errors/undici.ts';
export { observe } from './observe.ts';
export { hide, patchMethod } from './patch.ts';
export { reasonPhrase } from './reason-phrase.ts';
export type { Bytes, Decoder, Passed } from './types.ts';
export { trackPatches, undoFor } from './undo.ts';
export { warnOnce } from './warn-once.ts';
export { type Zlib, zlibDecoder } from './zlib-decoder.ts';
