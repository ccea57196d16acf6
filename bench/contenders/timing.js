let serial = 0;

/** URLs that never repeat, made before the clock starts, and flat, as those of a real program are. */
function freshUrls(makeUrl, count) {
  return JSON.parse(JSON.stringify(Array.from({ length: count }, () => makeUrl(serial++))));
}

/** Work that calls `call(url)` for the time that it is asked to, and gives the µs per call. */
export function timed(makeUrl, call, { batch = 2000, concurrency = 1 } = {}) {
  return async ({ ms }) => {
    let spent = 0;
    let calls = 0;
    while (spent < ms) {
      const urls = freshUrls(makeUrl, batch);
      const lane = async () => {
        while (urls.length > 0) await call(urls.pop());
      };
      const start = performance.now();
      await Promise.all(Array.from({ length: concurrency }, lane));
      spent += performance.now() - start;
      calls += batch;
    }
    return (spent * 1000) / calls;
  };
}

/** A contender that does not do its job must not post a figure. */
export function expectStatus(actual, wanted) {
  if (actual !== wanted) throw new Error(`Expected status ${wanted}, but got ${actual}`);
}
