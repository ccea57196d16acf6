/** Counts one view of a page. If the reply is lost, ioredis sends the INCR again. */
export function countView(redis, page) {
  return redis.incr(`views:${page}`);
}

/** The mended twin: a view has an id, so to record it twice does no harm. */
export async function recordView(redis, page, viewId) {
  await redis.sadd(`viewers:${page}`, viewId);
  return redis.scard(`viewers:${page}`);
}
