import { afterAll, beforeAll } from 'vitest';
import { startOrigin } from './origin.ts';

/** One origin for a test file. `at(route)` gives a URL that no other test uses. */
export function useOrigin() {
  let count = 0;
  const origin = {
    at(route, scheme = 'http') {
      const tag = `/t${++count}-`;
      return { url: `${origin.urls[scheme]}/${route}${tag}`, seen: () => origin.seen(tag) };
    },
  };
  beforeAll(async () => void Object.assign(origin, await startOrigin()));
  afterAll(() => origin.close());
  return origin;
}
