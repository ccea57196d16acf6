import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/** How many of the weakly held objects outlive a few collections, with a turn for closing sockets before each. */
export async function survivors(refs) {
  let alive = refs.length;
  for (let round = 0; round < 10 && alive > 0; round++) {
    await setImmediate();
    gc();
    alive = refs.filter((ref) => ref.deref()).length;
  }
  return alive;
}
