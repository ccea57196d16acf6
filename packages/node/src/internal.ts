// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export { type AgentLike, agentWrapper, judgeInPlace } from './chaos-agent.ts';
export { exemptFrom } from './client/judge.ts';
export { type AppliedScenario, interceptAll } from './client/scenarios.ts';
export { hasInternals } from './internals/availability.ts';
export { type Environment, editChildEnvironments } from './internals/child-processes.ts';
export {
  interceptWrites,
  openSockets,
  peerOfOpen,
  type WriteGeneric,
} from './internals/client-sockets.ts';
export {
  type Connection,
  isReached,
  markReached,
  watchConnections,
} from './internals/connections.ts';
export { unheardEventStack } from './internals/error-event.ts';
export { acceptInVain, failDial } from './internals/failed-connect.ts';
export {
  isHttp2Loaded,
  isKnownSession,
  onFirstSession,
  type PendingStream,
  pendingStream,
  RealSession,
  requestPrototype,
  sessionOrigin,
  socketOf,
} from './internals/http2-session.ts';
export { onNewEmitter } from './internals/new-emitters.ts';
export { NoAgent } from './internals/no-agent.ts';
export { isOwnLookup, openOwn } from './internals/own-connections.ts';
export { type Attempt, type Dial, interceptConnects } from './internals/paused-connect.ts';
export { interceptQueries, type Query } from './internals/resolver.ts';
export { isUpgrade, keepHalfClosedConnections } from './internals/server.ts';
export {
  type Done,
  type NodeSocket,
  type Part,
  privateField,
  privateKey,
  transportOf,
} from './internals/socket.ts';
export { type End, overhear, SocketHook } from './internals/socket-hook.ts';
export { type NodeTest, watchNodeTests } from './internals/test-runner.ts';
export { TimerRefs } from './internals/timer-refs.ts';
export { sessionOf, speakBeneath } from './internals/waiting.ts';
export { buffersOf, startOf } from './internals/written-bytes.ts';
export { listen } from './listen.ts';
export { applyToHttp } from './patch-http.ts';
export { urlHost } from './url-host.ts';
export { decoder } from './wire/decoder.ts';
export { hangUp, isHangUp } from './wire/hang-up.ts';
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
export { RequestBody } from './wire/request-body.ts';
export { pump, reading, type Source, sendHead, sourceOf, streamOf, toWeb } from './wire/streams.ts';
export { Tunnel, type TunnelPipe } from './wire/tunnel.ts';
export { WireOutgoing } from './wire/wire-outgoing.ts';
export { withoutSecrets } from './without-secrets.ts';
