const MAX_SPINS = 500;

/** Of all scenarios, since they share the event loop. */
let spins = 0;
let turn: Promise<void> | undefined;

/**
 * Counts a step that needs no turn of the event loop, such as a fault with no delay or a sleep of 0.
 * A run of them would keep out timers, signals and the kill switch. So after too many in one turn,
 * every such step gets the promise of the next turn to wait for.
 */
export function spin(): Promise<void> | undefined {
  if (++spins === MAX_SPINS / 2) {
    turn = nextTurn().then(() => {
      spins = 0;
    });
  }
  return spins > MAX_SPINS ? turn : undefined;
}

/** In a way that fake timers leave alone. */
async function nextTurn(): Promise<void> {
  if (typeof MessageChannel === 'undefined') return;
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  port1.close();
}
