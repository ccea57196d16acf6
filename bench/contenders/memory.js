export const MIB = 2 ** 20;

export function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The heap and the buffers. The second collection finishes freeing those that the first found. */
export function held() {
  globalThis.gc();
  return heap() + process.memoryUsage().arrayBuffers;
}
