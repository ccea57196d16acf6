export { chaosHandler } from './middleware/chaos-handler.ts';
export { chaosMiddleware } from './middleware/chaos-middleware.ts';
export type { ServerOptions } from './server-options.ts';
export { type ChaosServer, startServer } from './start-server.ts';
