// Shared by Mishap's own packages, which pin each other's exact version. Not public API.

export { GRPC_CODES } from '@mishap/adapter';
export { applyToHttp2, exemptSession, expectRequest, reachSession } from './client/requests.ts';
export { CANCEL, ERROR_CODES, INTERNAL_ERROR, PROTOCOL_ERROR } from './error-codes.ts';
export { exchange, openOptions } from './wire/exchange.ts';
export { GrpcWatch, isGrpc } from './wire/grpc-watch.ts';
export { toFields, trailersOf } from './wire/headers.ts';
export { ROOMY } from './wire/limits.ts';
export { StreamInput } from './wire/reading.ts';
export { declineUpload, resetWith, respond } from './wire/respond.ts';
