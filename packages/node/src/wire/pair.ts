import { Duplex } from 'node:stream';
import { ignore } from '@mishap/core/internal';
import { nextTurn, soon } from './next-turn.ts';

/** Two ends of a connection in memory. What one writes, the other reads a turn later, with back-pressure. */
export function duplexPair(): [Duplex, Duplex] {
  const blocked: (() => void)[] = [];
  const end = (own: number): Duplex =>
    new Duplex({
      read() {
        const done = blocked[1 - own];
        blocked[1 - own] = ignore;
        done?.();
      },
      write(chunk, _, done) {
        // The writer may use its buffer again, and node:http2 must not be read from inside its own write.
        const copy = Buffer.from(chunk);
        function deliver(): void {
          blocked[own] = done;
          if (!ends[1 - own]?.push(copy) || blocked[own] !== done) return;
          blocked[own] = ignore;
          done();
        }
        // In a tick, as real I/O is, since the order of a reader's ticks and promises depends on that.
        nextTurn().then(() => soon(deliver));
      },
      final(done) {
        ends[1 - own]?.push(null);
        done();
      },
    });
  const ends: [Duplex, Duplex] = [end(0), end(1)];
  return ends;
}
