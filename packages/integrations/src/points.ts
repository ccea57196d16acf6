export { point } from '@mishap/core/internal';
export { chaosFunction } from './points/chaos-function.ts';
export { chaosObject } from './points/chaos-object.ts';
export { inject } from './points/inject.ts';
