// For Mishap's other packages, which pin this one's exact version. Not public API.
export { type AgentLike, agentWrapper, judgeInPlace } from './http/chaos-agent.ts';
export { exemptFrom } from './http/judge.ts';
export { applyToHttp } from './http/patch-http.ts';
export {
  applyToHttp2,
  exemptSession,
  expectRequest,
  reachSession,
} from './http2/client/requests.ts';
export { CANCEL, ERROR_CODES, INTERNAL_ERROR, PROTOCOL_ERROR } from './http2/error-codes.ts';
export { exchange, openOptions } from './http2/wire/exchange.ts';
export { GrpcWatch, isGrpc } from './http2/wire/grpc-watch.ts';
export { toFields, trailersOf } from './http2/wire/headers.ts';
export { ROOMY } from './http2/wire/limits.ts';
export { StreamInput } from './http2/wire/reading.ts';
export { declineUpload, resetWith, respond } from './http2/wire/respond.ts';
export { type Inbound, watchInbound } from './inbound.ts';
export type { Environment } from './internals/child-processes.ts';
export type { Connection, ConnectionListener } from './internals/connections.ts';
export { unheardEventStack } from './internals/error-event.ts';
export { ask, boundPart, fileOfFunction } from './internals/function-insides.ts';
export { socketOf } from './internals/http2-session.ts';
export { isNock13Active, mocksHttp } from './internals/mocks.ts';
export { editedModule, editSources, type SourceEditor } from './internals/module-sources.ts';
export { onNewEmitter } from './internals/new-emitters.ts';
export { NoAgent } from './internals/no-agent.ts';
export { openOwn } from './internals/own-connections.ts';
export { isUpgrade, keepHalfClosedConnections } from './internals/server.ts';
export { privateField, privateKey, transportOf } from './internals/socket.ts';
export type { End } from './internals/socket-hook.ts';
export { type NodeTest, watchNodeTests } from './internals/test-runner.ts';
export { linksOf, listLinks } from './links/connections.ts';
export { Link } from './links/link.ts';
export { applyToNet } from './links/patch-net.ts';
export { applied, type LinkSite } from './links/site.ts';
export { listen } from './listen.ts';
export { DnsOutgoing } from './protocols/dns/dns-outgoing.ts';
export { applyToDns } from './protocols/dns/patch-dns.ts';
export { checkHost, checkOrigin, checkToken } from './serving/guard.ts';
export { type HttpError, httpError } from './serving/http-error.ts';
export { urlHost } from './url-host.ts';
export { decoder } from './wire/decoder.ts';
export { isHangUp } from './wire/hang-up.ts';
export {
  framedHeaders,
  fromRaw,
  groupRaw,
  mergeRaw,
  pathOf,
  rawHead,
  without,
  writable,
} from './wire/headers.ts';
export { nextTurn, soon } from './wire/next-turn.ts';
export { duplexPair } from './wire/pair.ts';
export { realBehind } from './wire/real-behind.ts';
export { RequestBody } from './wire/request-body.ts';
export {
  type ChunkSource,
  pump,
  reading,
  sendHead,
  sourceOf,
  streamOf,
  toWeb,
} from './wire/streams.ts';
export { Tunnel, type TunnelPipe } from './wire/tunnel.ts';
export { WireOutgoing } from './wire/wire-outgoing.ts';
export { withoutSecrets } from './without-secrets.ts';
