import type { Log } from '../../command/log.ts';
import { type Idleness, watchIdle } from '../../engine/time/idle.ts';

/** Gives what to call when a server listens. The service is ready once its start-up calls are over too. */
export function watchReadiness(log: Log, isStruck: () => boolean): () => void {
  let idleness: Idleness | undefined;
  return () => {
    idleness ??= watchIdle(() => {
      idleness?.stop();
      // After a fault it is ready only later.
      if (!isStruck()) log.add({ type: 'ready', pid: process.pid });
    });
  };
}
