// The global of this name is a getter, which each write would pay for.
import { Buffer } from 'node:buffer';
import { buffersOf, type Part } from '@mishap/node/internal';
import { type Codec, MORE, Unreadable } from './link/codec.ts';
import type { Link } from './link/link.ts';

/** Only in ASCII do a request's sizes count characters too. */
export const isAscii = (data: unknown, encoding: string): data is string =>
  typeof data === 'string' && encoding === 'utf8' && Buffer.byteLength(data) === data.length;

/** How many of the bytes that the link will hand to one end have got there already. */
class Lead {
  size = 0;

  /** Without those bytes. */
  unsent(parts: Buffer[]): Buffer[] {
    if (this.size === 0) return parts;
    const rest: Buffer[] = [];
    for (const part of parts) {
      const had = Math.min(part.length, this.size);
      this.size -= had;
      if (had < part.length) rest.push(part.subarray(had));
    }
    return rest;
  }
}

/**
 * Keeps up with a connection that no rule names, since a later rule needs to know which replies are owed.
 * Plain requests and their replies are only counted. The link reads the rest, and holds none of it back.
 */
export class Skimmer {
  /** While the link reads. These calls go past it, so no rule is to see them. */
  isReading = false;
  hasCodec = false;
  readonly sent: Lead = new Lead();
  readonly got: Lead = new Lead();
  private readonly link: Link;
  /** How many of the counted requests await a reply. They follow all that the link knows of. */
  private owed = 0;
  /** The codec, while the link is between requests, and between replies. Asking it each time costs more than counting. */
  private forRequests: Codec | undefined;
  private forReplies: Codec | undefined;

  constructor(link: Link) {
    this.link = link;
  }

  write(many: boolean, data: Part[] | Part['chunk'], encoding: string): void {
    const codec = this.forRequests;
    if (many && codec?.skimParts?.(data as Part[])) this.owed++;
    else if (!codec?.skimText) this.fromClient(buffersOf(many, data, encoding));
    else if (!many) this.addPart(data as Part['chunk'], encoding);
    else for (const part of data as Part[]) this.addPart(part.chunk, part.encoding);
  }

  writeAscii(text: string): void {
    // Most writes are one request, which is counted faster outside the loop.
    if (this.forRequests?.skimText?.(text, 0) === text.length) this.owed++;
    else this.addText(text);
  }

  fromServer(bytes: Buffer): void {
    let at = this.owed > 0 && !this.forReplies ? this.readEarlier(bytes) : 0;
    const codec = this.forReplies;
    while (codec && this.owed > 0 && at < bytes.length) {
      const end = endOfReply(codec, bytes, at);
      if (end === MORE) break;
      at = end;
      this.owed--;
    }
    if (at < bytes.length) this.feed(this.got, [bytes.subarray(at)]);
  }

  /** Tells the link of the replies that are owed. */
  catchUp(): void {
    const { calls, codec } = this.link;
    for (; this.owed > 0; this.owed--) if (codec) calls.pass(codec.standIn());
    this.look();
  }

  /** To be called whenever the link has been told anything. */
  private look(): void {
    const { codec, requests, replies } = this.link;
    this.hasCodec = Boolean(codec);
    this.forRequests = requests.isBetween ? codec : undefined;
    this.forReplies = replies.isBetween ? codec : undefined;
  }

  private addPart(chunk: Part['chunk'], encoding: string): void {
    if (isAscii(chunk, encoding)) this.writeAscii(chunk);
    else this.fromClient(buffersOf(false, chunk, encoding));
  }

  private addText(text: string): void {
    const at = this.count(text);
    if (at < text.length) this.fromClient([Buffer.from(text.slice(at))]);
  }

  private fromClient(parts: Buffer[]): void {
    const [first, ...later] = parts;
    const at = first ? this.count(first) : 0;
    const rest = first && at < first.length ? [first.subarray(at), ...later] : later;
    if (rest.length > 0) this.feed(this.sent, rest);
  }

  /** Counts the plain requests that `data` begins with, and gives the offset after them. */
  private count(data: Buffer | string): number {
    const codec = this.forRequests;
    let at = 0;
    while (codec && at < data.length) {
      const end =
        typeof data === 'string'
          ? (codec.skimText?.(data, at) ?? MORE)
          : codec.skimRequest(data, at);
      if (end === MORE) break;
      at = end;
      this.owed++;
    }
    return at;
  }

  /** Gives the link the replies to the requests that it knows of, and the offset after them. */
  private readEarlier(bytes: Buffer): number {
    const { link } = this;
    this.isReading = true;
    const end = link.replies.readOwed(bytes);
    this.got.size += end;
    link.down.flush();
    this.isReading = false;
    this.look();
    return end;
  }

  private feed(lead: Lead, parts: Buffer[]): void {
    this.catchUp();
    for (const { length } of parts) lead.size += length;
    this.isReading = true;
    if (lead === this.sent) this.link.fromClient(parts);
    else this.link.fromServer(parts[0] as Buffer);
    this.isReading = false;
    this.look();
  }
}

function endOfReply(codec: Codec, bytes: Buffer, at: number): number {
  try {
    return codec.skimReply(bytes, at);
  } catch (error) {
    // The link will come to it.
    if (error instanceof Unreadable) return MORE;
    throw error;
  }
}
