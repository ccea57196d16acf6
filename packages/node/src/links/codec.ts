import type { Answer } from '../protocols/answer.ts';

/** What a codec gives when the bytes end before the request or the reply does. */
export const MORE = -1;

/** More bytes than a codec needs to tell what a message is. */
export const PEEK = 256;

/** Thrown for bytes that are not the protocol's. The message must not quote them. */
export class Unreadable extends Error {}

export interface WireRequest {
  method: string;
  /** Whether it is a call of the codec's protocol. One that is not, such as AUTH, is only a TCP write. */
  isCall: boolean;
  path: string;
  keys?: string[] | undefined;
  /** The server says nothing to it. */
  isSilent: boolean;
  /** Whether sending it twice leaves the client and the server in step. */
  isRepeatable: boolean;
  /** Set once its reply has told of an error. */
  errorCode: string | undefined;
  /** Set once its reply has asked the client for more, and so cannot go on before the client has read that. */
  awaitsClient?: boolean;
  /** Whether the server treats it as one with the requests after it, as MULTI has it do. */
  opensBatch?: boolean;
  /** Whether it is one of those. */
  isInBatch?: boolean;
  /** Gives what the client gets for each piece of its reply, where that holds an earlier call's result. */
  edit?: ((piece: Buffer) => Buffer[]) | undefined;
}

/** A request of Mishap's own. */
export interface Exchange<R> {
  request: R;
  bytes: Buffer;
}

/** How a fault is played, so that the server's state agrees with what the client is told. */
export interface Play<R> {
  /** How many of the request's first bytes `instead` needs. It may grow until all of them have come. */
  needs?(): number;
  /** Sent in place of the request, once all of that has come. `start` is empty if effects have used it up. */
  instead?(start: Buffer): Exchange<R>;
  /** What the client gets, given the server's reply to that. */
  reply(real: Buffer): Buffer;
  /** The server hangs up after it. */
  closes?: boolean;
  /** The request's batch fails with it. */
  isFatal?: boolean;
}

/** Cuts one connection's bytes into requests and replies. It holds none of them. */
export interface Codec<R extends WireRequest = WireRequest> {
  readonly protocol: string;
  /** Makes the server send the replies that it is still keeping. */
  readonly flush?: Buffer;
  /** Whether it is known where replies begin, and that none is owed to a request that it has not seen. */
  readonly isInStep: boolean;
  /** The request that begins at `at`, or nothing if its first few bytes have yet to come. */
  beginRequest(bytes: Buffer, at: number): R | undefined;
  /** Reads on, up to `limit`, and gives the offset at which the request ends. */
  readRequest(request: R, bytes: Buffer, at: number, limit: number): number;
  /** Fills in what matchers ask for. `head` is the request, or as much as is held of a large one. */
  describe(request: R, head: Buffer, isWhole: boolean): void;
  /** A path without users' data. */
  shapeOf(path: string): string;
  /** Whether what begins at `at` answers `awaited`, or nothing if its first few bytes have yet to come. */
  isReply(bytes: Buffer, at: number, awaited: R | undefined): boolean | undefined;
  /** Reads on, and gives the offset at which the reply ends, or a message that answers nothing. */
  readReply(bytes: Buffer, at: number, awaited: R | undefined): number;
  /** Whether the server passes over this request, so that its reply is empty. */
  isSkipped?(awaited: R): boolean;
  /** Gives the reason if the request cannot have the fault. `whole` is its bytes, unless it is large. */
  plan(request: R, fault: Answer, wasSent: boolean, whole: Buffer | undefined): Play<R> | string;
}

/** A connect or a write on a connection with no codec. Its reply is all that comes until the next. */
export const rawRequest = (method: 'CONNECT' | 'SEND'): WireRequest => ({
  method,
  isCall: false,
  path: '',
  isSilent: false,
  isRepeatable: method === 'SEND',
  errorCode: undefined,
});

/** A client can also send a command, or a statement, with that name. */
export const isConnect = ({ method, isCall }: WireRequest): boolean =>
  !isCall && method === 'CONNECT';

/** A codec that can take up a connection midway, and so is out of step at first. */
export interface MidwayCodec<R extends WireRequest = WireRequest> extends Codec<R> {
  /** Whether a probe is answered inside a batch, which it makes fail. */
  readonly probesInBatch: boolean;
  /** A request that changes nothing. Its reply is a marker, by which the codec gets in step. */
  probe(): Exchange<R>;
  /** Whether a marker begins at `at`, which may be anywhere in a reply, or nothing if too little of it has come. */
  beginsMarker(bytes: Buffer, at: number): boolean | undefined;
  /** Forgets the reply that it was reading, and gives the next offset after `at` at which one may begin. */
  passOver(bytes: Buffer, at: number): number;
}
