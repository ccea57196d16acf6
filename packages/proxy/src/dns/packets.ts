import { isIP } from 'node:net';
import { RCODES, type Rcode } from '@mishap/node/protocols';
import packet, { type Answer, type Packet, type Question } from 'dns-packet';

export type QueryPacket = Packet & { questions: [Question] };

/** Gives nothing for bytes that are not a query with one question. */
export function readQuery(bytes: Buffer): QueryPacket | undefined {
  try {
    const query: Packet = packet.decode(bytes);
    return query.type === 'query' && query.questions?.length === 1
      ? (query as QueryPacket)
      : undefined;
  } catch {
    return undefined;
  }
}

export function replyTo(
  query: QueryPacket,
  rcode: Rcode,
  more: { answers?: Answer[]; isTruncated?: boolean } = {},
): Buffer {
  const { id, questions, flags = 0, additionals } = query;
  // A resolver that asked with EDNS takes a reply without it for an old server's, and asks again.
  const edns = additionals
    ?.filter(({ type }) => type === 'OPT')
    .map((one) => ({ ...one, options: [] }));
  return packet.encode({
    type: 'response',
    id,
    flags:
      (flags & packet.RECURSION_DESIRED) |
      packet.RECURSION_AVAILABLE |
      (more.isTruncated ? packet.TRUNCATED_RESPONSE : 0) |
      RCODES.indexOf(rcode),
    questions,
    answers: more.answers,
    additionals: edns,
  });
}

/** The address for every name, and no records of other types. Nothing is to be cached. */
export function fixedReply(query: QueryPacket, address: string): Buffer {
  const [{ name, type }] = query.questions;
  const own = isIP(address) === 6 ? 'AAAA' : 'A';
  return replyTo(query, 'NOERROR', {
    answers: type === own ? [{ name, type: own, ttl: 0, data: address }] : [],
  });
}

/** The error that a reply tells of. */
export function errorIn(reply: Uint8Array): string | undefined {
  const rcode = (reply[3] ?? 0) & 15;
  return rcode === 0 ? undefined : (RCODES[rcode] ?? `RCODE ${rcode}`);
}

/** Over TCP, each message comes after its length. */
export function withLength(message: Buffer): Buffer {
  return Buffer.concat([Buffer.from([message.length >> 8, message.length]), message]);
}

/** Gives the function that takes a connection's bytes. */
export function splitMessages(onMessage: (message: Buffer) => void): (bytes: Buffer) => void {
  let held: Buffer = Buffer.alloc(0);
  return (bytes) => {
    held = Buffer.concat([held, bytes]);
    while (held.length >= 2 && held.length >= 2 + held.readUInt16BE(0)) {
      const end = 2 + held.readUInt16BE(0);
      onMessage(held.subarray(2, end));
      held = held.subarray(end);
    }
  };
}
