export { chaosAgent } from './http/chaos-agent.ts';
export { patchHttp } from './http/patch-http.ts';
export { chaosStream, type StreamOptions } from './streams/chaos-stream.ts';
