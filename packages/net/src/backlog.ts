import type { Link } from './link/link.ts';

const SIZE = 2 ** 12;

/**
 * What has passed on a connection that no rule names, and that its link has yet to read. A later rule
 * needs to know which replies are owed. Reading many calls at once costs a fraction of reading each
 * between two system calls.
 */
export class Backlog {
  /** While the link reads. These calls are over, so no rule is to see them. */
  isReading = false;
  private readonly link: Link;
  private readonly bytes = Buffer.allocUnsafeSlow(SIZE);
  private size = 0;
  /** Where the direction changes. The client's bytes come first. */
  private readonly turns: number[] = [];
  /** How many of the bytes that the link will hand to each end have got there already. */
  private readonly ahead = { app: 0, network: 0 };

  constructor(link: Link) {
    this.link = link;
  }

  add(isClients: boolean, chunk: Buffer | string, encoding?: BufferEncoding): void {
    const isText = typeof chunk === 'string';
    const most = isText ? 3 * chunk.length : chunk.length;
    if (this.size + most > SIZE) this.read();
    if (most > SIZE)
      return void this.feed(isClients, isText ? Buffer.from(chunk, encoding) : chunk);
    if (isClients !== (this.turns.length % 2 === 0)) this.turns.push(this.size);
    // A copy, since the app may change what it has written or read.
    if (!isText) this.bytes.set(chunk, this.size);
    this.size += isText ? this.bytes.write(chunk, this.size, encoding) : chunk.length;
  }

  read(): void {
    let from = 0;
    for (const [turn, to] of [...this.turns.splice(0), this.size].entries()) {
      if (to > from) this.feed(turn % 2 === 0, this.bytes.subarray(from, to));
      from = to;
    }
    this.size = 0;
  }

  /** Without the bytes that the end has had. */
  unsent(side: 'app' | 'network', parts: Buffer[]): Buffer[] {
    if (this.ahead[side] === 0) return parts;
    const rest: Buffer[] = [];
    for (const part of parts) {
      const had = Math.min(part.length, this.ahead[side]);
      this.ahead[side] -= had;
      if (had < part.length) rest.push(part.subarray(had));
    }
    return rest;
  }

  private feed(isClients: boolean, bytes: Buffer): void {
    this.ahead[isClients ? 'network' : 'app'] += bytes.length;
    this.isReading = true;
    if (isClients) this.link.fromClient([bytes]);
    else this.link.fromServer(bytes);
    this.isReading = false;
  }
}
