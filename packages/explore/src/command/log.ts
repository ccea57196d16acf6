// The events of one run, in a file. That is written at once, even by a process that is crashing, and keeps no process alive.
import { appendFileSync, closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { Event } from './events.ts';

// Taken at import, since a test may mock them.
const fs = { appendFileSync, closeSync, openSync, readSync };

/** Every process appends to it, so its order is the one order of all their calls. */
export class Log {
  readonly folder: string;
  private readonly file: number;
  private offset = 0;
  private rest = Buffer.alloc(0);

  constructor(folder: string) {
    this.folder = folder;
    this.file = fs.openSync(join(folder, 'events.jsonl'), 'a+');
  }

  add(event: Event): void {
    fs.appendFileSync(this.file, `${JSON.stringify(event)}\n`);
  }

  /** The events that have been added since the last time. */
  news(): Event[] {
    for (;;) {
      const chunk = Buffer.allocUnsafe(2 ** 16);
      const size = fs.readSync(this.file, chunk, 0, chunk.length, this.offset);
      if (size === 0) break;
      this.offset += size;
      this.rest = Buffer.concat([this.rest, chunk.subarray(0, size)]);
    }
    const end = this.rest.lastIndexOf('\n') + 1;
    const lines = `${this.rest.subarray(0, end)}`.split('\n').slice(0, -1);
    this.rest = this.rest.subarray(end);
    return lines.map((line) => JSON.parse(line));
  }

  close(): void {
    fs.closeSync(this.file);
  }
}
