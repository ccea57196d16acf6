import { closeSync, openSync, readSync } from 'node:fs';

/** Of a longer one, only the start and the end are kept. */
const KEPT = 2 ** 22;

const chunk = Buffer.allocUnsafe(2 ** 16);

/** A file that takes one of a command's streams. A pipe would keep it waiting for a reader. */
export class Output {
  readonly file: number;
  private readonly echo: NodeJS.WriteStream | undefined;
  private readonly chunks: Buffer[] = [];
  private offset = 0;

  constructor(path: string, echo: NodeJS.WriteStream | undefined) {
    this.file = openSync(path, 'a+');
    this.echo = echo;
  }

  read(): void {
    for (;;) {
      const size = readSync(this.file, chunk, 0, chunk.length, this.offset);
      if (size === 0) return;
      const bytes = Buffer.from(chunk.subarray(0, size));
      this.echo?.write(bytes);
      if (this.offset > KEPT && this.chunks.length > 2) this.chunks.splice(-2, 1);
      this.chunks.push(bytes);
      this.offset += size;
    }
  }

  /** Closes it, and gives all that was printed. */
  end(): string {
    this.read();
    closeSync(this.file);
    return `${Buffer.concat(this.chunks)}`;
  }
}
