const SLOTS = 2 ** 15;
/** Keys per generation. Two generations are kept, so a key is forgotten only after this many others. */
const GENERATION = SLOTS / 2;

/** Where a key is, or would go. A slot is the key's two halves and its count, which is 0 if it is free. */
function slotOf(table: Int32Array, low: number, high: number): number {
  for (let slot = low & (SLOTS - 1); ; slot = (slot + 1) & (SLOTS - 1)) {
    const at = 3 * slot;
    if (table[at + 2] === 0 || (table[at] === low && table[at + 1] === high)) return at;
  }
}

/**
 * Counts how often each key, of two signed 32-bit halves, has been seen before, in bounded memory.
 * It is a table of its own because a `Map` with such keys is a fifth of the cost of a matched call.
 */
export function createCounter(): (low: number, high: number) => number {
  let recent: Int32Array | undefined;
  let older: Int32Array | undefined;
  let size = 0;

  return (low, high) => {
    if (!recent || size === GENERATION) {
      [older, recent] = [recent, older?.fill(0) ?? new Int32Array(3 * SLOTS)];
      size = 0;
    }
    const at = slotOf(recent, low, high);
    let count = recent[at + 2] as number;
    if (count === 0) {
      count = older?.[slotOf(older, low, high) + 2] ?? 0;
      recent[at] = low;
      recent[at + 1] = high;
      size++;
    }
    recent[at + 2] = count + 1;
    return count;
  };
}
