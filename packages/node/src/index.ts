export { chaosAgent } from './chaos-agent.ts';
export { patchHttp } from './patch-http.ts';
