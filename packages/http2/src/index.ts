export { patchHttp2 } from './client/patch-http2.ts';
export { goaway } from './effects/goaway.ts';
export { type GrpcCode, grpcStatus } from './effects/grpc-status.ts';
export { resetStream } from './effects/reset-stream.ts';
export type { ErrorCode } from './error-codes.ts';
