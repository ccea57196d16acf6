import type { Labels } from '@mishap/core';
import { DnsOutgoing } from '@mishap/node/internal';
import type { Answer, Rcode } from '@mishap/node/protocols';
import { errorIn, type QueryPacket, replyTo } from './packets.ts';

/** A query as it has come in. */
export interface AskedQuery {
  bytes: Buffer;
  query: QueryPacket;
  overTcp: boolean;
  /** Gives the real reply. */
  resolve(signal: AbortSignal): Promise<Buffer>;
}

export class QueryOutgoing extends DnsOutgoing {
  private readonly asked: AskedQuery;

  constructor(asked: AskedQuery, labels: Labels) {
    const [{ type, name }] = asked.query.questions;
    super(type, name, labels);
    this.asked = asked;
  }

  body(): Uint8Array<ArrayBuffer> {
    return this.asked.bytes as Uint8Array<ArrayBuffer>;
  }

  async real(): Promise<Buffer> {
    return this.noted(await this.asked.resolve(this.signal));
  }

  async send(): Promise<Response> {
    return new Response(new Uint8Array(await this.real()));
  }

  answer({ code }: Answer): Response | undefined {
    const { query, overTcp } = this.asked;
    // TCP is where a client goes for the whole answer.
    if (!code && overTcp) return undefined;
    const reply = replyTo(query, (code ?? 'NOERROR') as Rcode, { isTruncated: !code });
    return new Response(new Uint8Array(this.noted(reply)));
  }

  private noted(reply: Buffer): Buffer {
    this.errorCode = errorIn(reply);
    return reply;
  }
}
