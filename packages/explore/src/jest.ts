import type {} from 'expect';
import type { ChaosMatchers } from './matchers.ts';

export { matchers } from './matchers.ts';

// The first is for @types/jest, the second for @jest/globals.
declare global {
  namespace jest {
    interface Matchers<R> extends ChaosMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R> extends ChaosMatchers<R> {}
}
