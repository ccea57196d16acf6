export { chaosHandler } from './middleware/chaos-handler.ts';
export { chaosMiddleware } from './middleware/chaos-middleware.ts';
export { type ChaosServer, type ServerOptions, startServer } from './start-server.ts';
