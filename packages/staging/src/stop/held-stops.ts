import { randomBytes } from 'node:crypto';
import type { StoredSwitch } from '../sources/source.ts';

/**
 * The stops of a fleet that this process knows of. Each has an id, and is let go only when the store
 * says that this very one was resumed. So no clock is trusted, and a store that has lost a stop, or has
 * gone back to before it, resumes nothing.
 */
export class HeldStops {
  private readonly held = new Set<string>();
  private stored: readonly string[] = [];

  get ids(): string[] {
    return [...this.held];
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
    this.held.add(id);
    return id;
  }

  see({ stops, resumed }: StoredSwitch): void {
    this.stored = stops;
    for (const id of resumed) this.held.delete(id);
    for (const id of stops) this.held.add(id);
  }
}
