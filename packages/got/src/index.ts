export { chaosHooks } from './chaos-hooks.ts';
