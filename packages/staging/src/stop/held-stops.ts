import { randomBytes } from 'node:crypto';
import { UNNAMED } from '../sources/redis-scripts.ts';
import type { StoredSwitch } from '../sources/source.ts';

/**
 * The stops of a fleet that this process knows of. Each has an id, and is let go only when the store
 * says that this very one was resumed. So no clock is trusted, and a store that has lost a stop, or has
 * gone back to before it, resumes nothing.
 */
export class HeldStops {
  /** Each id. One that is in the store only as `enabled: 0` has the connection on which it was seen. */
  private readonly held = new Map<string, number | undefined>();
  private stored: readonly string[] = [];

  get ids(): string[] {
    return [...this.held.keys()];
  }

  /** Those that the store lacked when it was last read. */
  get missing(): string[] {
    return this.ids.filter((id) => !this.stored.includes(id));
  }

  /** Whether the store, when it was last read, told the fleet to stop. */
  get isStored(): boolean {
    return this.stored.length > 0;
  }

  add(id: string = randomBytes(8).toString('hex')): string {
    this.held.set(id, undefined);
    return id;
  }

  see({ stops, resumed, tidy, switchedOn, generation }: StoredSwitch): void {
    this.stored = stops;
    for (const [id, seenOn] of this.held) {
      // The first release resumes by `enabled: 1` alone, which a restart could also have brought back.
      if (resumed.includes(id) || (switchedOn && seenOn === generation)) this.held.delete(id);
    }
    for (const id of stops)
      this.held.set(id, !tidy && id.startsWith(UNNAMED) ? generation : undefined);
  }
}
