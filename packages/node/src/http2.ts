export { patchHttp2 } from './http2/client/patch-http2.ts';
export { goaway } from './http2/effects/goaway.ts';
export { type GrpcCode, grpcStatus } from './http2/effects/grpc-status.ts';
export { resetStream } from './http2/effects/reset-stream.ts';
export type { ErrorCode } from './http2/error-codes.ts';
