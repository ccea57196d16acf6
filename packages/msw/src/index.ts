export { chaosHandlers } from './chaos-handlers.ts';
