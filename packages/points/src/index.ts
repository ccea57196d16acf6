export { point } from '@mishap/core/internal';
export { chaosFunction } from './chaos-function.ts';
export { chaosObject } from './chaos-object.ts';
export { inject } from './inject.ts';
