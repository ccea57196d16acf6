// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export { type AgentLike, agentWrapper, judgeInPlace } from './chaos-agent.ts';
export { pathOf } from './client/attempt.ts';
export { alreadyJudged } from './client/judge.ts';
export { listen } from './listen.ts';
export { acceptAll } from './wire/accept.ts';
export { decoder } from './wire/decoder.ts';
export { relayInterim } from './wire/forward.ts';
export { fromRaw, groupRaw, mergeRaw, writable } from './wire/headers.ts';
export { nextTurn } from './wire/next-turn.ts';
export { Relay } from './wire/relay.ts';
export { RequestBody } from './wire/request-body.ts';
export { sendHead, toWeb } from './wire/streams.ts';
export { WireOutgoing } from './wire/wire-outgoing.ts';
export { isCutShort, writeReply } from './wire/write-reply.ts';
