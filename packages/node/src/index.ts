export { chaosAgent } from './chaos-agent.ts';
export { patchHttp } from './patch-http.ts';
export { chaosStream, type StreamOptions } from './streams/chaos-stream.ts';
